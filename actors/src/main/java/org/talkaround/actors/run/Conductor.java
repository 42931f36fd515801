package org.talkaround.actors.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.pekko.actor.typed.ActorSystem;
import org.talkaround.actors.exchange.Letter;
import org.talkaround.actors.partition.Setup;
import org.talkaround.radio.Footprint;
import org.talkaround.results.Execution;
import org.talkaround.results.Ledger;
import org.talkaround.results.Summary;
import org.talkaround.results.UeCounts;
import org.talkaround.results.files.ResultFiles;
import org.talkaround.scenario.Order;
import org.talkaround.scenario.Scenario;

/** Leads one run from its first window to its results. It blocks the calling thread. */
public final class Conductor {
    /** The windows that nodes run by themselves before they report. */
    private static final int STRIDE_WINDOWS = 50;

    /** The windows for which footprints are worked out at a time. */
    private static final int SURVEY_WINDOWS = 500;

    private final ActorSystem<?> system;
    private final Scenario scenario;
    private final Setup setup;
    private final Layout layout;
    private final Path folder;
    private final RunListener listener;

    public Conductor(
            ActorSystem<?> system,
            int threads,
            Scenario scenario,
            RunOptions options,
            Path folder,
            RunListener listener) {
        this.system = system;
        this.scenario = scenario;
        this.folder = folder;
        this.listener = listener;
        setup = new Setup(
                scenario.radio(), scenario.stack(), scenario.seed(), scenario.durationUs(), options.withEvents());
        int ues = scenario.ues().size();
        layout = new Layout(
                scenario,
                options.partitions() > 0
                        ? Math.min(ues, options.partitions())
                        : Layout.suitablePartitions(ues, 1, threads));
    }

    public Summary run() throws IOException, InterruptedException {
        try (Crew crew = new Crew(system, UUID.randomUUID().toString(), List.of(system.address()), layout);
                ResultFiles files = new ResultFiles(folder, scenario, setup.withEvents(), ResultFiles.Mark.START)) {
            Ledger ledger = new Ledger(scenario);
            crew.load(layout.fresh(setup));
            long started = System.nanoTime();
            long surveyedUntil = 0;
            long window = 0;
            while (window < setup.windows()) {
                long until = Math.min(setup.windows(), window + STRIDE_WINDOWS);
                List<Footprint> footprints = List.of();
                if (until > surveyedUntil) {
                    surveyedUntil = window + SURVEY_WINDOWS;
                    footprints = crew.survey(window, surveyedUntil, layout.share(List.<Order>of(), Order::ue));
                }
                crew.sendAll(new Letter.Advance(until, footprints));
                Letter.Advanced report = crew.await(Letter.Advanced.class).get(0);
                files.append(
                        ledger.add(scenario, report.harvest(), setup.period().startUs(until)),
                        report.harvest().radioEvents());
                window = Math.max(until, report.nextWindow());
                listener.reached(setup.period().startUs(Math.min(window, setup.windows())));
            }
            double wallSeconds = (System.nanoTime() - started) / 1e9;
            crew.sendAll(new Letter.Finish());
            Letter.Finished last = crew.await(Letter.Finished.class).get(0);
            files.append(
                    ledger.add(scenario, last.harvest(), setup.endUs()),
                    last.harvest().radioEvents());
            UeCounts counts = new UeCounts(scenario.ues().size());
            last.totals().forEach(part -> counts.place(part.ues(), part.counts()));
            Execution.Worker worker = new Execution.Worker(
                    system.address().hostPort(), scenario.ues().size(), last.heapBytes(), 0);
            Summary summary = new Summary(
                    scenario,
                    ledger,
                    counts,
                    new Execution(1, layout.partitions(), 0, 0, wallSeconds, List.of(worker)));
            files.finish(summary, ledger.listeners(), counts);
            return summary;
        }
    }
}
