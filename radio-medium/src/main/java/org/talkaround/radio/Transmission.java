package org.talkaround.radio;

import org.talkaround.core.Frame;

/** A frame on the air: one slot of a window, {@code width} subchannels from {@code subchannel} up, and where it is sent from. */
public record Transmission(Frame frame, int slot, int subchannel, int width, double x, double y, double z) {
    /** One bit for each subchannel that it takes. */
    long subchannelMask() {
        return -1L >>> (Long.SIZE - width) << subchannel;
    }
}
