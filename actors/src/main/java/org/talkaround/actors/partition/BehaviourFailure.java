package org.talkaround.actors.partition;

import org.talkaround.core.api.Time;

/** A protocol behaviour threw. The message says where and when, so that the run can be repeated. */
public final class BehaviourFailure extends RuntimeException {
    BehaviourFailure(String ue, long atUs, long seed, Throwable cause) {
        super(
                "UE " + ue + " failed at " + Time.secondsText(atUs) + " s of virtual time, with seed " + seed + ": "
                        + cause,
                cause);
    }
}
