package org.talkaround.results.sweep;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.talkaround.results.Summary;
import org.talkaround.results.files.Csv;

/** Writes sweep.csv: a row for each run, and a column for each varied key and each figure. */
public final class SweepCsv {
    public static final String FILE = "sweep.csv";

    private SweepCsv() {}

    public static String of(Sweep sweep) throws IOException {
        StringWriter text = new StringWriter();
        CSVPrinter rows = Csv.printer(text);
        // A figure may have the name of a varied key, as relay.ttl does.
        List<String> figures = sweep.figures().stream()
                .filter(figure -> !sweep.keys().contains(figure))
                .toList();
        rows.printRecord(Stream.of(sweep.keys(), List.of("seed"), figures, List.of("digest", "run", "format"))
                .flatMap(List::stream)
                .map(Csv::text));
        for (Trial trial : sweep.trials()) {
            for (String value : trial.variant()) {
                rows.print(value.matches("[-+]?[0-9.]+") ? value : Csv.text(value));
            }
            rows.print(trial.seed());
            for (String figure : figures) {
                double value = trial.figure(figure);
                rows.print(
                        Double.isNaN(value)
                                ? ""
                                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
            }
            rows.printRecord(trial.digest(), trial.folder(), Summary.FORMAT);
        }
        return text.toString();
    }
}
