package org.talkaround.actors;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.talkaround.actors.node.NodeActor;
import org.talkaround.actors.run.Conductor;
import org.talkaround.actors.run.RunListener;
import org.talkaround.actors.run.RunOptions;
import org.talkaround.config.PekkoSettings;
import org.talkaround.results.Summary;
import org.talkaround.scenario.Scenario;

/** An actor system that runs scenarios, one after another or side by side. */
public final class Engine implements AutoCloseable {
    private final ActorSystem<Void> system;
    private final int threads;

    static {
        // Were Pekko's threads to start the logging, they would race, and SLF4J would say so on standard error.
        org.slf4j.LoggerFactory.getILoggerFactory();
    }

    private Engine(ActorSystem<Void> system, int threads) {
        this.system = system;
        this.threads = threads;
    }

    /** A one-member cluster on loopback, which hosts the partitions itself. */
    public static Engine embedded(int threads) {
        ActorSystem<Void> system =
                ActorSystem.create(Behaviors.empty(), PekkoSettings.SYSTEM_NAME, PekkoSettings.embedded(threads));
        Cluster.get(system).manager().tell(Join.create(system.address()));
        NodeActor.start(system);
        return new Engine(system, threads);
    }

    /** Runs to the end, writing the result files into a folder. */
    public Summary run(Scenario scenario, RunOptions options, Path folder, RunListener listener)
            throws IOException, InterruptedException {
        return new Conductor(system, threads, scenario, options, folder, listener).run();
    }

    @Override
    public void close() {
        system.terminate();
    }
}
