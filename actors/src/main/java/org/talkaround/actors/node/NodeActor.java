package org.talkaround.actors.node;

import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.talkaround.actors.exchange.Open;

/** A node's door: it starts an actor for each share of a run that the node is asked to take. */
public final class NodeActor {
    private static final String NAME = "node";

    private NodeActor() {}

    public static void start(ActorSystem<?> system) {
        LocalSharding sharding = new LocalSharding(system);
        Behavior<Open> door = Behaviors.receive((context, open) -> {
            if (context.getChild(open.epochId()).isEmpty()) {
                context.spawn(ShareActor.create(open, sharding), open.epochId());
            }
            return Behaviors.same();
        });
        system.systemActorOf(door, NAME, Props.empty());
    }

    public static ActorRef<Open> at(ActorSystem<?> system, Address node) {
        return ActorRefResolver.get(system).resolveActorRef(node + "/system/" + NAME);
    }
}
