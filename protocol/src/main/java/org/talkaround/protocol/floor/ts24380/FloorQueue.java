package org.talkaround.protocol.floor.ts24380;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.talkaround.protocol.floor.ts24380.wire.Requester;

/** Those who wait, by priority and then by arrival. It is immutable, so that all idle UEs share the empty one. */
record FloorQueue(List<Requester> waiting) {
    static final FloorQueue EMPTY = new FloorQueue(List.of());

    FloorQueue {
        waiting = List.copyOf(waiting);
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** Counts from 1; 0 means that the UE is not queued. */
    int positionOf(int ue) {
        for (int index = 0; index < waiting.size(); index++) {
            if (waiting.get(index).getUe() == ue) {
                return index + 1;
            }
        }
        return 0;
    }

    Requester at(int position) {
        return waiting.get(position - 1);
    }

    FloorQueue with(Requester requester) {
        List<Requester> longer = new ArrayList<>(waiting);
        longer.add(requester);
        // The sort is stable, which keeps the order of arrival.
        longer.sort(Comparator.comparingInt(Requester::getPriority).reversed());
        return new FloorQueue(longer);
    }

    FloorQueue without(int ue) {
        return new FloorQueue(
                waiting.stream().filter(other -> other.getUe() != ue).toList());
    }
}
