package org.talkaround.protocol.api;

import org.talkaround.core.api.Draws;

/** All that a behaviour can do. It is valid during the call that it is passed to, and is not to be kept. */
public interface Context {
    long nowUs();

    /** This UE's number. */
    int ue();

    /** Starts a timer, or starts it again. The key tells apart several of one kind. */
    void setTimer(Enum<?> timer, int key, long delayUs);

    void cancelTimer(Enum<?> timer, int key);

    boolean isRunning(Enum<?> timer, int key);

    default void setTimer(Enum<?> timer, long delayUs) {
        setTimer(timer, 0, delayUs);
    }

    default void cancelTimer(Enum<?> timer) {
        cancelTimer(timer, 0);
    }

    default boolean isRunning(Enum<?> timer) {
        return isRunning(timer, 0);
    }

    Draws draws();

    /** The share of radio resources, from 0 to 1, that carried frames for this UE in the last whole second. */
    double channelLoad();

    /** Adds to a count, or records a duration. */
    void report(Figure figure, long value);

    default void count(Figure figure) {
        report(figure, 1);
    }
}
