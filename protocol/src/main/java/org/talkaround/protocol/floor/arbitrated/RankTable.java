package org.talkaround.protocol.floor.arbitrated;

import java.util.ArrayList;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The UEs that are ahead of this one in line for the role. It keeps the best few, and forgets the silent. */
final class RankTable {
    /** A place in line: by rank, then the first listed; whoever has delegated comes after all who have not. */
    record Standing(int ue, int rank, boolean standsAside) {
        boolean isAheadOf(Standing other) {
            if (standsAside != other.standsAside) {
                return other.standsAside;
            }
            return rank == other.rank ? ue < other.ue : rank > other.rank;
        }
    }

    private record Entry(Standing standing, long expiresUs) {}

    private final ArrayList<Entry> entries = new ArrayList<>(0);
    private final int capacity;

    RankTable(int capacity) {
        this.capacity = capacity;
    }

    void put(Standing standing, long nowUs, long lifetimeUs) {
        entries.removeIf(entry -> entry.standing().ue() == standing.ue() || entry.expiresUs() <= nowUs);
        int place = 0;
        while (place < entries.size() && entries.get(place).standing().isAheadOf(standing)) {
            place++;
        }
        entries.add(place, new Entry(standing, nowUs + lifetimeUs));
        if (entries.size() > capacity) {
            entries.remove(capacity);
        }
    }

    void remove(int ue) {
        entries.removeIf(entry -> entry.standing().ue() == ue);
    }

    int countAheadOf(Standing own, long nowUs) {
        return (int) entries.stream()
                .filter(entry -> entry.expiresUs() > nowUs && entry.standing().isAheadOf(own))
                .count();
    }

    String describe(IntFunction<String> ueName) {
        return entries.stream()
                .map(Entry::standing)
                .map(one -> ueName.apply(one.ue()) + " (" + one.rank() + (one.standsAside() ? ", aside)" : ")"))
                .collect(Collectors.joining(", "));
    }
}
