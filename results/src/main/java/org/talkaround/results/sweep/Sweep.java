package org.talkaround.results.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The finished runs of every variant over the same seeds. */
public final class Sweep {
    /** What is compared unless the user names other figures. */
    public static final List<String> HEADLINES = List.of(
            "voice.delivery_ratio",
            "floor.access_time_ms.p95",
            "voice.mouth_to_ear_ms.p95",
            "radio.transmissions_per_delivery",
            "floor.two_talkers_seconds");

    private final List<Axis> axes;
    private final Map<List<String>, List<Trial>> trials = new LinkedHashMap<>();

    /** Each variant's trials come in the order of their seeds. */
    public Sweep(List<Axis> axes, List<Trial> trials) {
        this.axes = axes;
        trials.forEach(trial -> this.trials
                .computeIfAbsent(trial.variant(), variant -> new ArrayList<>())
                .add(trial));
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<String> keys() {
        return axes.stream().map(Axis::key).toList();
    }

    /** Each is a value for each key. */
    public List<List<String>> variants() {
        return List.copyOf(trials.keySet());
    }

    public List<Trial> trials() {
        return trials.values().stream().flatMap(List::stream).toList();
    }

    public int seeds() {
        return trialsOf(variants().get(0)).size();
    }

    /** Every figure that any run has. */
    public List<String> figures() {
        return trials().stream()
                .flatMap(trial -> trial.figures().keySet().stream())
                .distinct()
                .toList();
    }

    public Estimate estimate(List<String> variant, String figure) {
        return Estimate.of(trialsOf(variant).stream().mapToDouble(trial -> trial.figure(figure)));
    }

    /** What a variant is compared with: the one that differs from it only in having the first value of the first key. */
    public List<String> baselineOf(List<String> variant) {
        return axes.isEmpty()
                ? variant
                : Stream.concat(
                                Stream.of(axes.get(0).values().get(0)),
                                variant.stream().skip(1))
                        .toList();
    }

    /** The variant less the baseline, seed by seed: both had the same walks and presses, so that chance cancels. */
    public Estimate difference(List<String> variant, List<String> baseline, String figure) {
        return Estimate.of(IntStream.range(0, seeds())
                .mapToDouble(seed -> trialsOf(variant).get(seed).figure(figure)
                        - trialsOf(baseline).get(seed).figure(figure)));
    }

    private List<Trial> trialsOf(List<String> variant) {
        return Objects.requireNonNull(trials.get(variant));
    }
}
