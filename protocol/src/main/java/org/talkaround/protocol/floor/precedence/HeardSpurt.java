package org.talkaround.protocol.floor.precedence;

import org.talkaround.protocol.floor.precedence.wire.Collide;

/** The latest spurt of one talker, as a listener has received it. */
final class HeardSpurt {
    final int talker;
    /** The envelope's number of the newest packet, which shows an overtaken packet to be stale. */
    int sequence = -1;

    int spurt;
    int priority;
    int count;
    boolean live;
    /** Nothing has come for the silence timeout, and the Nack for that has been sent. */
    boolean silent;

    boolean relayed;
    double marginDb;
    /** When it began, judging by the count that it was joined at. */
    long startedUs;

    long joinedUs;
    long heardUs;
    int packetsUntilAck;

    HeardSpurt(int talker) {
        this.talker = talker;
    }

    boolean isAudible() {
        return live && !silent;
    }

    /** Which of two spurts more likely holds the floor. Between equals the older may have ended unheard. */
    boolean outranks(HeardSpurt other) {
        if (silent != other.silent) {
            return other.silent;
        }
        return priority == other.priority ? heardUs > other.heardUs : priority > other.priority;
    }

    Collide.Talker claim(long nowUs, PrecedenceSettings settings) {
        return Collide.Talker.newBuilder()
                .setUe(talker)
                .setSpurt(spurt)
                .setPriority(priority)
                .setEstablished(nowUs - startedUs > settings.turnUs())
                .build();
    }
}
