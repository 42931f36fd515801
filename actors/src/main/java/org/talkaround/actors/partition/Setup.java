package org.talkaround.actors.partition;

import org.talkaround.core.Period;
import org.talkaround.protocol.handset.Stack;
import org.talkaround.radio.RadioSettings;
import org.talkaround.results.capture.Capture;

/** What every partition of a run is told. */
public record Setup(RadioSettings radio, Stack stack, long seed, long durationUs, boolean withEvents, Capture capture) {
    public Period period() {
        return stack.period();
    }

    /** The number of windows in the run; the last may be cut short. */
    public long windows() {
        return period().windowAt(durationUs - 1) + 1;
    }

    long slotEndUs(long window, int slot) {
        return period().startUs(window) + (slot + 1) * radio.slotUs();
    }
}
