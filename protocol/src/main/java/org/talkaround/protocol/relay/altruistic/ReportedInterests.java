package org.talkaround.protocol.relay.altruistic;

import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** The part of the interest base that comes from type 3 records. It is never advertised, or it would never decay. */
final class ReportedInterests {
    /** When each decays, by a key with the group in its upper half and the UE in its lower. */
    private final Long2LongLinkedOpenHashMap expiresUs = new Long2LongLinkedOpenHashMap(2);

    private final int capacity;

    ReportedInterests(int capacity) {
        this.capacity = capacity;
    }

    /** The record that was repeated longest ago makes room. */
    void add(int ue, int group, long untilUs) {
        long key = ((long) group << Integer.SIZE) | ue;
        expiresUs.putAndMoveToLast(key, Math.max(untilUs, expiresUs.get(key)));
        if (expiresUs.size() > capacity) {
            expiresUs.removeFirstLong();
        }
    }

    void decay(long nowUs) {
        expiresUs.values().removeIf((long untilUs) -> untilUs <= nowUs);
    }

    boolean wants(int group) {
        return expiresUs.keySet().longStream().anyMatch(key -> key >> Integer.SIZE == group);
    }

    void describe(Map<String, String> lines, IntFunction<String> ueName) {
        expiresUs
                .keySet()
                .longStream()
                .sorted()
                .forEach(key -> lines.merge(
                        "reported in group " + (key >> Integer.SIZE),
                        ueName.apply((int) key),
                        (listed, next) -> listed + ", " + next));
    }
}
