package org.talkaround.protocol.relay.negotiated;

/** The order in which routes are preferred (clause 1.a.1.2, Relay Accept). Values are in tenths of a dB. */
record RouteOrder(int threshold, int switchGain) {
    /** Negative if the first is the better. Equal routes go by the lower id. */
    int compare(Candidate one, Candidate other) {
        int order = compare(one, one.value, other);
        return order != 0 ? order : Integer.compare(one.ue, other.ue);
    }

    /**
     * Whether a route is worth moving to: it would be no worse if it lost the switch gain. One that is shorter and as
     * strong always is, which also opens a loop, since a route through a loop is never stronger than the way into it.
     */
    boolean isWorthMoving(Candidate to, Candidate from) {
        return compare(to, to.value - switchGain, from) <= 0 || (to.numhops < from.numhops && to.value >= from.value);
    }

    boolean isGood(int value) {
        return value > threshold;
    }

    private int compare(Candidate one, int value, Candidate other) {
        if (value != other.value && !(isGood(value) && isGood(other.value))) {
            return Integer.compare(other.value, value);
        }
        if (one.numhops != other.numhops) {
            return Integer.compare(one.numhops, other.numhops);
        }
        if (one.quantity != other.quantity) {
            return Integer.compare(other.quantity, one.quantity);
        }
        return Integer.compare(other.value, value);
    }
}
