package org.talkaround.radio;

import org.talkaround.core.Frame;
import org.talkaround.core.MapSettings;

/** Short ways to make settings and frames. */
final class Radios {
    private Radios() {}

    /** Takes pairs such as {@code "power=31 propagation.model=two-ray"}. */
    static RadioSettings radio(String pairs) {
        MapSettings given = pairs.isBlank()
                ? MapSettings.of()
                : MapSettings.of(pairs.strip().split(" +"));
        RadioSettings radio = RadioSettings.read(given);
        given.rejectUnreadKeys();
        return radio;
    }

    static Frame frame(int sender, int address, int sizeBytes) {
        return new Frame(sender, address, 0, new byte[0], sizeBytes, 0);
    }
}
