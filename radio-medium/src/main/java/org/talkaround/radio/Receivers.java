package org.talkaround.radio;

import org.talkaround.core.motion.Track;

/** What a {@link Medium} keeps through a run about its UEs. Arrays are indexed by the UE's local number. */
final class Receivers {
    final int[] ues;
    final Track[] tracks;
    final boolean[] switchedOff;
    final Overrides overrides;
    final LoadMeter load;

    Receivers(RadioSettings radio, int[] ues, Track[] tracks) {
        this.ues = ues;
        this.tracks = tracks;
        switchedOff = new boolean[ues.length];
        overrides = new Overrides(radio);
        load = new LoadMeter(radio.grid(), ues.length);
    }
}
