package org.talkaround.actors.partition;

import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ExtensibleBehavior;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** One handset. It is woken at most once a window, with everything that it has to handle. */
final class UeActor extends ExtensibleBehavior<Turn> {
    private final Station station;
    private final Runnable turnTaken;

    UeActor(Station station, Runnable turnTaken) {
        this.station = station;
        this.turnTaken = turnTaken;
    }

    @Override
    public Behavior<Turn> receive(TypedActorContext<Turn> context, Turn turn) {
        try {
            station.take(turn);
        } catch (Exception | AssertionError | StackOverflowError | LinkageError failure) {
            // It travels with the turn and ends the run; supervision would only stop this actor.
            turn.failure = failure;
        }
        turnTaken.run();
        return Behaviors.same();
    }

    @Override
    public Behavior<Turn> receiveSignal(TypedActorContext<Turn> context, Signal signal) {
        return Behaviors.same();
    }
}
