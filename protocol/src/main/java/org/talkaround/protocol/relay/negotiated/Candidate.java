package org.talkaround.protocol.relay.negotiated;

import java.util.function.IntFunction;

/** A neighbour that might relay one talker, and the route through it. */
final class Candidate {
    /** The numhops of a neighbour that is not known to be able to relay. */
    static final int UNUSABLE = Integer.MAX_VALUE;

    /** Its part in the present search. */
    enum Part {
        NONE,
        ASKED,
        RESPONDED,
        REJECTED
    }

    final int ue;
    /** The weakest link from the talker to this UE, the last one included, in tenths of a dB. */
    int value;
    /** The links from the talker to the neighbour. */
    int numhops;
    /** The UEs that it relays for, other than this one. */
    int quantity;

    long heardUs;
    Part part = Part.NONE;
    /** It has failed to answer or to deliver, so it may not hear this UE. */
    boolean unresponsive;

    Candidate(int ue, int value, int numhops, int quantity) {
        this.ue = ue;
        this.value = value;
        this.numhops = numhops;
        this.quantity = quantity;
    }

    boolean isUsable() {
        return numhops != UNUSABLE;
    }

    void markUnusable() {
        value = 0;
        numhops = UNUSABLE;
        quantity = 0;
    }

    String describe(IntFunction<String> ueName) {
        String route = value / 10 + "." + value % 10 + " dB, numhops " + numhops + ", quantity " + quantity;
        return ueName.apply(ue) + " (" + (isUsable() ? route : "cannot relay") + ")";
    }
}
