package org.talkaround.protocol.api;

/** Why a talker stops. */
public enum Ending {
    /** The user let go of the button. */
    RELEASED,
    /** Someone more important took the floor. */
    PREEMPTED,
    /** The talk-time limit was reached. */
    TIME_LIMIT,
    /** It gave way to another talker. Only after this ending may the same press get the floor again. */
    COLLIDED
}
