package org.talkaround.protocol.relay.altruistic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.talkaround.protocol.relay.altruistic.wire.Hello;

/** A record of the 1-hop base, with that neighbour's share of the 2-hop and interest bases. */
final class Neighbour {
    final int ue;
    /** When its interest in each group decays. */
    final TreeMap<Integer, Long> groups = new TreeMap<>();

    long expiresUs;
    /** The UEs that it hears, in ascending order. */
    private final IntArrayList hears = new IntArrayList(0);

    private boolean symmetric;

    Neighbour(int ue) {
        this.ue = ue;
    }

    /** Replaces the stretch of its list that this part of a HELLO covers. Returns whether that changed anything. */
    boolean readNeighbours(Hello hello, int me, int capacity) {
        int from = hello.hasNeighboursFrom() ? placeOf(hello.getNeighboursFrom()) : 0;
        int until = hello.hasNeighboursUntil() ? placeOf(hello.getNeighboursUntil()) : hears.size();
        int count = hello.getNeighboursCount();
        boolean same = until - from == count;
        for (int i = 0; same && i < count; i++) {
            same = hears.getInt(from + i) == hello.getNeighbours(i);
        }
        if (same) {
            return false;
        }
        hears.removeElements(from, until);
        if (hears.size() + count > 2 * capacity) {
            // Lost parts have left more stale records than a whole list can hold.
            hears.clear();
            from = 0;
        }
        hears.addAll(from, hello.getNeighboursList());
        symmetric = lists(me);
        return true;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    boolean wants(int group) {
        return groups.containsKey(group);
    }

    /** Whether it has what that UE sends. Read literally, check 3 would have everyone relay for the sender itself. */
    boolean isCoveredBy(int sender) {
        return ue == sender || lists(sender);
    }

    String describe(IntFunction<String> ueName) {
        String heard =
                hears.isEmpty() ? "nobody" : hears.intStream().mapToObj(ueName).collect(Collectors.joining(", "));
        return (symmetric ? "symmetric" : "one way") + "; groups " + groups.keySet() + "; hears " + heard;
    }

    private boolean lists(int other) {
        return IntArrays.binarySearch(hears.elements(), 0, hears.size(), other) >= 0;
    }

    private int placeOf(int other) {
        int place = IntArrays.binarySearch(hears.elements(), 0, hears.size(), other);
        return place >= 0 ? place : -place - 1;
    }
}
