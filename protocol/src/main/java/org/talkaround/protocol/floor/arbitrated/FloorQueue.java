package org.talkaround.protocol.floor.arbitrated;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talkaround.protocol.floor.arbitrated.wire.Bid;

/** The requests that wait: by priority, then by arrival. A UE has one place at most. */
final class FloorQueue {
    private final ArrayList<Bid> bids = new ArrayList<>(0);

    /** Returns the bid that a full queue has no room for, which may be this one. */
    @Nullable
    Bid add(Bid bid, int capacity) {
        if (bids.contains(bid)) {
            return null;
        }
        remove(bid.getUe());
        int place = 0;
        while (place < bids.size() && bids.get(place).getPriority() >= bid.getPriority()) {
            place++;
        }
        bids.add(place, bid);
        return bids.size() > capacity ? bids.remove(bids.size() - 1) : null;
    }

    void remove(int ue) {
        bids.removeIf(bid -> bid.getUe() == ue);
    }

    boolean cancel(int ue, int request) {
        return bids.removeIf(bid -> bid.getUe() == ue && bid.getRequest() == request);
    }

    @Nullable
    Bid first() {
        return bids.isEmpty() ? null : bids.get(0);
    }

    void replaceWith(List<Bid> inherited) {
        bids.clear();
        bids.addAll(inherited);
    }

    List<Bid> bids() {
        return List.copyOf(bids);
    }
}
