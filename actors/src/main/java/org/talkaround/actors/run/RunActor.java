package org.talkaround.actors.run;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;
import org.talkaround.actors.exchange.Letter;
import org.talkaround.actors.exchange.Mail;
import org.talkaround.actors.exchange.Open;
import org.talkaround.actors.exchange.Post;
import org.talkaround.actors.node.NodeActor;

/** The run's end of one epoch. It passes letters between the nodes and the thread that conducts the run. */
final class RunActor {
    record Send(int node, Letter letter) implements Mail {}

    enum Stop implements Mail {
        INSTANCE
    }

    /** A letter from a node; or, with none, word that its share has ended. */
    record Arrival(int node, @Nullable Letter letter) {}

    private record ShareEnded(int node) implements Mail {}

    private final ActorContext<Mail> context;
    private final String epochId;
    private final List<Address> nodes;
    private final BlockingQueue<Arrival> arrivals;
    private final Post post;
    private final BitSet opened = new BitSet();

    private RunActor(ActorContext<Mail> context, String epochId, List<Address> nodes, BlockingQueue<Arrival> arrivals) {
        this.context = context;
        this.epochId = epochId;
        this.nodes = nodes;
        this.arrivals = arrivals;
        post = new Post(context.getSystem(), Post.RUN, this::read);
    }

    static Behavior<Mail> create(String epochId, List<Address> nodes, BlockingQueue<Arrival> arrivals) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            RunActor run = new RunActor(context, epochId, nodes, arrivals);
            timers.startTimerWithFixedDelay(Mail.Tick.INSTANCE, Mail.Tick.INTERVAL);
            run.openShares();
            return Behaviors.receiveMessage(run::onMail);
        }));
    }

    private Behavior<Mail> onMail(Mail mail) {
        try {
            if (mail instanceof Send send) {
                post.send(send.node(), send.letter());
            } else if (mail instanceof ShareEnded ended) {
                arrivals.add(new Arrival(ended.node(), null));
            } else if (mail instanceof Stop) {
                return Behaviors.stopped();
            } else {
                post.receive(mail);
            }
        } catch (RuntimeException failure) {
            arrivals.add(new Arrival(Post.RUN, Letter.Failed.of("the engine failed: " + failure, failure)));
        }
        if (mail instanceof Mail.Tick) {
            openShares();
        }
        return Behaviors.same();
    }

    private void openShares() {
        for (int node = opened.nextClearBit(0); node < nodes.size(); node = opened.nextClearBit(node + 1)) {
            String self = ActorRefResolver.get(context.getSystem()).toSerializationFormat(context.getSelf());
            NodeActor.at(context.getSystem(), nodes.get(node)).tell(new Open(epochId, node, self));
        }
    }

    private void read(int node, Letter letter) {
        if (letter instanceof Letter.Opened share) {
            ActorRef<Mail> actor = ActorRefResolver.get(context.getSystem()).resolveActorRef(share.shareActor());
            opened.set(node);
            post.connect(node, actor);
            context.watchWith(actor, new ShareEnded(node));
        }
        arrivals.add(new Arrival(node, letter));
    }
}
