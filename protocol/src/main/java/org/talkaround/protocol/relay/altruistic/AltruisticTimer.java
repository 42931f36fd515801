package org.talkaround.protocol.relay.altruistic;

/** The timers of the altruistic relay. */
enum AltruisticTimer {
    /** The next HELLO is due. */
    HELLO,
    /** A neighbour's record may have decayed. */
    DECAY,
    /** The oldest held packet is due to be forwarded. */
    FORWARD
}
