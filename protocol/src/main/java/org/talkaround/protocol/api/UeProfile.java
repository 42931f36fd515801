package org.talkaround.protocol.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scenario says of one UE. UEs and groups are numbered from 0 in the order that it names them. */
public record UeProfile(int ue, List<Integer> groups, int priority, int rank, List<Object> settings) {
    /** What a scheme's {@link Scheme#readUe} returned, or null if the UE has none of that class. */
    public <T> @Nullable T setting(Class<T> type) {
        return settings.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    /** False for a user on the network, such as a dispatcher, who runs no floor or relay scheme. */
    public boolean hasRadio() {
        return !settings.contains(Equipment.NO_RADIO);
    }

    /** Among the settings of a UE that differs from a handset. */
    public enum Equipment {
        NO_RADIO
    }
}
