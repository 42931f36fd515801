package org.talkaround.protocol.handset;

import org.talkaround.core.api.Time;

/** The rare events from which group-wide figures are computed. */
public sealed interface Occurrence {
    long atUs();

    int ue();

    int group();

    /** A press has had its outcome. The grant and its end are {@link Time#NEVER} if it never got the floor. */
    record Spurt(
            long atUs, int ue, int group, long pressedUs, long grantedUs, long endedUs, boolean queued, Outcome outcome)
            implements Occurrence {}

    /** A UE has started or stopped talking. */
    record Talk(long atUs, int ue, int group, boolean talking) implements Occurrence {}

    /** A UE has taken or given up the post that a figure names. */
    record Post(long atUs, int ue, int group, String figure, boolean held) implements Occurrence {}
}
