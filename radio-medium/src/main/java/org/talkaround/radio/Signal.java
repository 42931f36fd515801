package org.talkaround.radio;

import org.jspecify.annotations.Nullable;

/** A transmission as one partition sees it: with its sender's overrides, and what the inner loops read, unpacked. */
record Signal(
        Transmission transmission,
        int sender,
        long subchannelMask,
        @Nullable Links overrides,
        double spreadingDb) {}
