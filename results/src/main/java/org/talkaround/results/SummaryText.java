package org.talkaround.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.talkaround.protocol.api.Figure;

/** The summary as a radio planner reads it in a terminal. */
public final class SummaryText {
    private final Summary summary;
    private final StringBuilder text = new StringBuilder();

    private SummaryText(Summary summary) {
        this.summary = summary;
    }

    public static String of(Summary summary, List<Figure> schemeFigures, Path folder) {
        SummaryText page = new SummaryText(summary);
        page.heading();
        page.voice();
        page.floor();
        schemeFigures.forEach(page::schemeFigure);
        page.radio();
        page.footing();
        page.row("Results", folder.toString());
        page.verdicts();
        return page.text.toString();
    }

    private void verdicts() {
        if (!summary.verdicts().isEmpty()) {
            text.append(System.lineSeparator());
        }
        summary.verdicts().forEach(verdict -> text.append(verdict.describe()).append(System.lineSeparator()));
    }

    private void heading() {
        text.append(String.format(
                Locale.ROOT,
                "%s in %s for %s s; floor %s, relay %s, seed %s%n%n",
                counted("ues", "UE"),
                counted("groups", "group"),
                plain(summary.number("simulated_seconds")),
                summary.text("floor.scheme"),
                summary.text("relay.scheme"),
                summary.text("seed")));
    }

    private void voice() {
        double ratio = summary.number("voice.delivery_ratio");
        row(
                "Voice delivered",
                Double.isNaN(ratio)
                        ? "none expected: nobody talked to a listener"
                        : decimal(100 * ratio, 1) + "% (" + whole("voice.delivered") + " of " + whole("voice.expected")
                                + " expected, from " + whole("voice.sent") + " packets)");
        row("  by hops", parts("voice.delivered_by_hops.", (hops, count) -> hops + ": " + count));
        row("Mouth to ear", durations("voice.mouth_to_ear"));
    }

    private void floor() {
        row("Access time", durations("floor.access_time"));
        row("Presses", parts("floor.outcomes.", (outcome, count) -> count + " " + outcome));
        row("Two talkers", decimal(summary.number("floor.two_talkers_seconds"), 2) + " s");
    }

    /** Counts are left to summary.json; times are what a planner compares. */
    private void schemeFigure(Figure figure) {
        String name = figure.name();
        String words = name.replace('.', ' ').replace('_', ' ');
        String label = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        if (figure.kind() == Figure.Kind.DURATION && summary.number(name + "_ms.count") > 0) {
            row(label, durations(name));
        } else if (figure.kind() == Figure.Kind.RATIO && !Double.isNaN(summary.number(name))) {
            row(label, decimal(100 * summary.number(name), 1) + "%");
        } else if (figure.kind() == Figure.Kind.POST) {
            row(
                    "No " + words,
                    decimal(summary.number(name + ".none_seconds"), 2) + " s; more than one: "
                            + decimal(summary.number(name + ".several_seconds"), 2) + " s");
        }
    }

    private void radio() {
        double cost = summary.number("radio.transmissions_per_delivery");
        row(
                "Transmissions",
                whole("radio.transmissions")
                        + (Double.isNaN(cost) ? "" : " (" + decimal(cost, 2) + " for each delivered packet)"));
        row("Bytes on air", whole("radio.media_bytes") + " media, " + whole("radio.signalling_bytes") + " signalling");
        row("Receptions", whole("radio.receptions"));
        row("Losses", parts("radio.losses.", (reason, count) -> count + " " + reason));
    }

    private void footing() {
        double wallSeconds = summary.number("wall_seconds");
        text.append(System.lineSeparator());
        row(
                "Speed",
                decimal(summary.number("simulated_seconds") / wallSeconds, 1) + " x real time ("
                        + decimal(wallSeconds, 2) + " s on " + counted("nodes", "node") + ")");
        if (summary.number("recoveries") > 0) {
            row("Recoveries", whole("recoveries"));
        }
        row("Digest", summary.text("digest"));
    }

    private String durations(String name) {
        if (summary.number(name + "_ms.count") == 0) {
            return "no samples";
        }
        return "median " + plain(summary.number(name + "_ms.p50")) + " ms, 95% "
                + plain(summary.number(name + "_ms.p95")) + " ms, 99% " + plain(summary.number(name + "_ms.p99"))
                + " ms";
    }

    /** The figures under a prefix that are not zero. */
    private String parts(String prefix, BiFunction<String, String, String> format) {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("none");
        summary.figures().keySet().stream()
                .filter(name -> name.startsWith(prefix) && summary.number(name) > 0)
                .forEach(name ->
                        parts.add(format.apply(name.substring(prefix.length()).replace('_', ' '), whole(name))));
        return parts.toString();
    }

    private void row(String label, String value) {
        text.append(String.format(Locale.ROOT, "%-26s %s%n", label, value));
    }

    private String counted(String name, String noun) {
        return whole(name) + " " + noun + (summary.number(name) == 1 ? "" : "s");
    }

    private String whole(String name) {
        return decimal(summary.number(name), 0);
    }

    private static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    private static String plain(double value) {
        return java.math.BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
