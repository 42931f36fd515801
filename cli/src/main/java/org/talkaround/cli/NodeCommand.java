package org.talkaround.cli;

import java.util.ArrayList;
import java.util.List;
import org.talkaround.actors.cluster.Worker;
import org.talkaround.config.Endpoint;
import org.talkaround.results.live.NodeWatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "node",
        sortOptions = false,
        description = "Host partitions for the runs that join this cluster, until stopped.")
final class NodeCommand extends Subcommand {
    static final String CHILD_FLAG = "--child";

    @Option(
            names = "--bind",
            paramLabel = "HOST:PORT",
            converter = EndpointOption.class,
            description = "The address by which the others reach this node (default: ${DEFAULT-VALUE}).")
    private Endpoint bind = new Endpoint("127.0.0.1", 2551);

    @Option(
            names = "--join",
            paramLabel = "HOST:PORT",
            split = ",",
            converter = EndpointOption.class,
            description = "Nodes of the cluster, this one included or not (default: this one alone).")
    private List<Endpoint> seeds = new ArrayList<>();

    @Mixin
    private ProtectionOptions protection = new ProtectionOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = CountOption.class,
            description = "Threads for the actors (default: one a core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = CHILD_FLAG, hidden = true)
    private boolean isChild;

    @Override
    public Integer call() throws InterruptedException {
        Worker worker = new Worker(
                protection.access(bind, seeds), threads, isChild ? note -> {} : err()::println, NodeWatcher.NONE);
        if (isChild) {
            LocalWorkers.endWithParent();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(worker::stop));
        worker.serve();
        return 0;
    }
}
