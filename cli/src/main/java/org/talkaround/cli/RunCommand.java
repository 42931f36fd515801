package org.talkaround.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.talkaround.actors.Engine;
import org.talkaround.actors.run.RunOptions;
import org.talkaround.results.Summary;
import org.talkaround.results.SummaryText;
import org.talkaround.results.files.OutputFolder;
import org.talkaround.scenario.Scenario;
import org.talkaround.scenario.ScenarioDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        sortOptions = false,
        description = "Run a scenario, print its summary and write its result files.")
final class RunCommand extends Subcommand {
    @Mixin
    private ScenarioOptions source = new ScenarioOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go (default: out/ and the scenario's name).")
    private @Nullable Path out;

    @Option(names = "--events", description = "Also write events.jsonl: who sent, received or lost what, and why.")
    private boolean withEvents;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            converter = CountOption.class,
            description = "Split the UEs into this many partitions. It never changes a result.")
    private int partitions;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = CountOption.class,
            description = "Threads for the actors (default: one a core). It never changes a result.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException, InterruptedException {
        // The actor system starts while the scenario loads.
        CompletableFuture<Engine> starting = CompletableFuture.supplyAsync(() -> Engine.embedded(threads));
        ScenarioDocument document = source.document();
        Scenario scenario = document.load();
        try (OutputFolder folder = OutputFolder.open(out == null ? Path.of("out", source.name()) : out);
                Engine engine = starting.join()) {
            folder.startAfresh();
            document.saveTo(OutputFolder.recordIn(folder.unfinished()));
            Summary summary;
            try (Progress progress = new Progress(err(), scenario.durationUs())) {
                summary = engine.run(scenario, new RunOptions(partitions, withEvents), folder.unfinished(), progress);
            }
            folder.publish();
            out().print(SummaryText.of(summary, scenario.stack().figures(), folder.root()));
        }
        return 0;
    }
}
