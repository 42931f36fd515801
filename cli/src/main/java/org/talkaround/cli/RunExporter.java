package org.talkaround.cli;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.talkaround.actors.Engine;
import org.talkaround.actors.run.Controls;
import org.talkaround.actors.run.RunListener;
import org.talkaround.cli.http.LiveRun;
import org.talkaround.cli.http.MetricsRoutes;
import org.talkaround.cli.http.Routes;
import org.talkaround.config.Endpoint;
import org.talkaround.results.Harvest;
import org.talkaround.results.Ledger;
import org.talkaround.results.metrics.Metrics;
import org.talkaround.results.metrics.RunMetrics;
import org.talkaround.results.metrics.Standing;
import org.talkaround.scenario.Scenario;

/** Keeps a run's metrics and its live page up to date. It is made only with {@code --http}. */
final class RunExporter {
    private final Metrics metrics = new Metrics();
    private final MetricsRoutes routes = new MetricsRoutes(metrics);
    private final RunMetrics run;
    private final LiveRun live;

    RunExporter(String name, Scenario scenario, Controls controls) {
        live = new LiveRun(name, scenario, controls);
        run = metrics.addRun(scenario, () -> {
            Controls.Status now = controls.status();
            return new Standing(now.virtualUs(), now.speed(), now.lagUs(), now.paused(), now.finished());
        });
    }

    List<Routes> routes() {
        return List.of(routes, live);
    }

    /** Starts the machines, so that each of their JVMs is listed and scraped. */
    void start(Machines machines, Endpoint http, Consumer<String> notes) {
        CompletableFuture<Engine> starting = machines.start(notes, metrics::addNode, http);
        routes.listFrom(() -> starting.thenApply(Engine::httpMembers)
                .exceptionally(failed -> List.of())
                .getNow(List.of()));
    }

    /** A listener that tells the metrics, and then the other. */
    RunListener before(RunListener other) {
        return new RunListener() {
            @Override
            public void epochStarts(Ledger ledger, long virtualUs, int nodes) {
                run.epochStarts(ledger, virtualUs, nodes);
                other.epochStarts(ledger, virtualUs, nodes);
            }

            @Override
            public void reached(long virtualUs) {
                other.reached(virtualUs);
            }

            @Override
            public void note(String text) {
                other.note(text);
            }

            @Override
            public void checkpointed(long virtualUs) {
                run.checkpointed();
                other.checkpointed(virtualUs);
            }

            @Override
            public void recovering() {
                run.recovering();
                other.recovering();
            }

            @Override
            public void booked(Harvest harvest, Ledger ledger, long virtualUs) {
                run.booked(harvest, ledger, virtualUs);
                live.booked(ledger, virtualUs);
                other.booked(harvest, ledger, virtualUs);
            }
        };
    }
}
