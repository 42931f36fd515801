package org.talkaround.benchmarks;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * Child actors that do nothing but answer, woken in lock step on Pekko's default dispatcher. Takes the numbers of UEs,
 * partitions, windows and wake-ups of a real run, and prints the seconds from its first window to its last.
 */
public final class BareActors {
    private enum Word {
        STEP,
        DONE
    }

    private BareActors() {}

    public static void main(String[] arguments) {
        int ues = Integer.parseInt(arguments[0]);
        int partitions = Integer.parseInt(arguments[1]);
        int windows = Integer.parseInt(arguments[2]);
        int woken = (int) Math.max(1, Math.round(Double.parseDouble(arguments[3]) / windows / partitions));
        CompletableFuture<Double> seconds = new CompletableFuture<>();
        Config threads =
                ConfigFactory.parseString("pekko.actor.default-dispatcher.fork-join-executor.parallelism-max = "
                        + Runtime.getRuntime().availableProcessors());
        ActorSystem<Word> system =
                ActorSystem.create(clock(partitions, ues / partitions, woken, windows, seconds), "bare", threads);
        System.out.println(seconds.join());
        system.terminate();
    }

    /** Starts a window whenever every partition is done, which each first says when it has its children. */
    private static Behavior<Word> clock(
            int partitions, int ues, int woken, int windows, CompletableFuture<Double> seconds) {
        return Behaviors.setup(context -> {
            List<ActorRef<Word>> children = Stream.generate(
                            () -> context.spawnAnonymous(partition(context.getSelf(), ues, woken)))
                    .limit(partitions)
                    .toList();
            long[] answersAndStart = new long[2];
            return Behaviors.receiveMessage(done -> {
                long answers = ++answersAndStart[0];
                if (answers == partitions) {
                    answersAndStart[1] = System.nanoTime();
                }
                if (answers == (windows + 1L) * partitions) {
                    seconds.complete((System.nanoTime() - answersAndStart[1]) / 1e9);
                } else if (answers % partitions == 0) {
                    children.forEach(child -> child.tell(Word.STEP));
                }
                return Behaviors.same();
            });
        });
    }

    /** Wakes its children in rotation, so many a window. */
    private static Behavior<Word> partition(ActorRef<Word> clock, int ues, int woken) {
        return Behaviors.setup(context -> {
            ActorRef<Word> self = context.getSelf();
            Behavior<Word> ue = Behaviors.receiveMessage(step -> {
                self.tell(Word.DONE);
                return Behaviors.same();
            });
            List<ActorRef<Word>> children =
                    Stream.generate(() -> context.spawnAnonymous(ue)).limit(ues).toList();
            long[] answers = new long[1];
            clock.tell(Word.DONE);
            return Behaviors.receiveMessage(word -> {
                if (word == Word.STEP) {
                    for (int child = 0; child < woken; child++) {
                        children.get((int) ((answers[0] + child) % ues)).tell(Word.STEP);
                    }
                } else if (++answers[0] % woken == 0) {
                    clock.tell(Word.DONE);
                }
                return Behaviors.same();
            });
        });
    }
}
