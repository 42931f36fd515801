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
}
