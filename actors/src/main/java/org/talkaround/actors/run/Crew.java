package org.talkaround.actors.run;

import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.talkaround.actors.exchange.Letter;
import org.talkaround.actors.exchange.Mail;
import org.talkaround.actors.partition.PartitionSource;
import org.talkaround.radio.Footprint;
import org.talkaround.scenario.Order;

/** The nodes of one epoch, as the conducting thread talks to them. Closing it frees their memory. */
final class Crew implements AutoCloseable {
    private final ActorSystem<?> system;
    private final String epochId;
    private final List<Address> nodes;
    private final int[] owners;
    private final BlockingQueue<RunActor.Arrival> arrivals = new LinkedBlockingQueue<>();
    private final ActorRef<Mail> actor;

    Crew(ActorSystem<?> system, String epochId, List<Address> nodes, Layout layout) {
        this.system = system;
        this.epochId = epochId;
        this.nodes = nodes;
        owners = layout.owners(nodes.size());
        actor = system.systemActorOf(RunActor.create(epochId, nodes, arrivals), "run-" + epochId, Props.empty());
    }

    void load(List<PartitionSource> partitions) throws InterruptedException {
        List<String> shares = await(Letter.Opened.class).stream()
                .map(Letter.Opened::shareActor)
                .toList();
        sendEach(node -> new Letter.Load(epochId, shares, owners, shareOf(node, partitions)));
        await(Letter.Loaded.class);
    }

    /** Gives each partition its new orders, and returns every partition's footprint. */
    List<Footprint> survey(long fromWindow, long untilWindow, List<List<Order>> orders) throws InterruptedException {
        sendEach(node -> new Letter.Survey(fromWindow, untilWindow, shareOf(node, orders)));
        return await(Letter.Surveyed.class).stream()
                .flatMap(answer -> answer.footprints().stream())
                .toList();
    }

    void sendAll(Letter letter) {
        sendEach(node -> letter);
    }

    /** One answer from every node, in the order of the nodes. */
    <T extends Letter> List<T> await(Class<T> type) throws InterruptedException {
        TreeMap<Integer, T> answers = new TreeMap<>();
        while (answers.size() < nodes.size()) {
            RunActor.Arrival arrival = arrivals.poll(1, TimeUnit.SECONDS);
            if (system.getWhenTerminated().toCompletableFuture().isDone()
                    || (arrival != null && arrival.letter() == null)) {
                throw new RunFailure("the engine stopped; it may have run out of memory");
            } else if (arrival != null && arrival.letter() instanceof Letter.Failed failed) {
                throw new RunFailure(failed.message(), failed.detail());
            } else if (arrival != null) {
                answers.put(arrival.node(), type.cast(arrival.letter()));
            }
        }
        return List.copyOf(answers.values());
    }

    @Override
    public void close() {
        actor.tell(RunActor.Stop.INSTANCE);
    }

    private void sendEach(IntFunction<Letter> letterFor) {
        for (int node = 0; node < nodes.size(); node++) {
            actor.tell(new RunActor.Send(node, letterFor.apply(node)));
        }
    }

    private <T> List<T> shareOf(int node, List<T> byPartition) {
        return IntStream.range(0, owners.length)
                .filter(partition -> owners[partition] == node)
                .mapToObj(byPartition::get)
                .toList();
    }
}
