package org.talkaround.protocol.floor.ts24380;

/** The timers of floor control. */
enum FloorTimer {
    /** Repeat the Floor Request. */
    T201,
    /** No media has been heard, so the spurt is over. */
    T203,
    /** Repeat the Queue Position Request. */
    T204,
    /** Repeat the Floor Granted. */
    T205,
    /** Warn the talker of the time limit. */
    T206,
    /** The grace after that warning is over. */
    T207,
    /** The floor has been idle for long. */
    T230,
    /** A queued user has had the time to take up a grant. */
    T233,
    /** The queued user reacts to a grant. */
    ACCEPT
}
