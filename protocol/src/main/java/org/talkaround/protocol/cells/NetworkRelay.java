package org.talkaround.protocol.cells;

import org.jspecify.annotations.Nullable;
import org.talkaround.core.api.Settings;

/** Marks a UE as a UE-to-network relay, with the Relay Service Code of what it offers (TS 23.303, 4.6.4.3). */
public record NetworkRelay(int serviceCode) {
    public static final int DEFAULT_SERVICE_CODE = 1;
    public static final int MAX_SERVICE_CODE = (1 << 24) - 1;

    /** Reads a UE's {@code network_relay}, a flag or a mapping; null if it is no relay. */
    static @Nullable NetworkRelay read(Settings ue) {
        if (ue.isSection("network_relay")) {
            return new NetworkRelay(readServiceCode(ue.section("network_relay")));
        }
        return ue.flag("network_relay", false) ? new NetworkRelay(DEFAULT_SERVICE_CODE) : null;
    }

    public static int readServiceCode(Settings keys) {
        return keys.integer("service_code", DEFAULT_SERVICE_CODE, 0, MAX_SERVICE_CODE);
    }
}
