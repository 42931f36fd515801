package org.talkaround.results.metrics;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Info;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Makes and registers metrics, each under the prefix that all share. */
final class Instruments {
    private static final String PREFIX = "talkaround_";

    private final PrometheusRegistry registry = new PrometheusRegistry();

    Counter counter(String name, String help, String... labels) {
        return Counter.builder()
                .name(PREFIX + name)
                .help(help)
                .labelNames(labels)
                .withoutExemplars()
                .register(registry);
    }

    /** For a total that something else keeps. */
    void counterOf(String name, String help, DoubleSupplier total) {
        CounterWithCallback.builder()
                .name(PREFIX + name)
                .help(help)
                .callback(scrape -> scrape.call(total.getAsDouble()))
                .register(registry);
    }

    /** The value is read at each scrape, on its thread. */
    void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(PREFIX + name)
                .help(help)
                .callback(scrape -> scrape.call(value.getAsDouble()))
                .register(registry);
    }

    Info info(String name, String help, String... labels) {
        return Info.builder().name(PREFIX + name).help(help).labelNames(labels).register(registry);
    }

    BulkHistogram histogram(String name, String help, List<Double> upperBounds, String... labels) {
        BulkHistogram histogram = new BulkHistogram(PREFIX + name, help, upperBounds, labels);
        registry.register(histogram);
        return histogram;
    }

    MetricSnapshots snapshots() {
        return registry.scrape();
    }
}
