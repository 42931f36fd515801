package org.talkaround.scenario.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.talkaround.scenario.text.TextFile;
import org.talkaround.scenario.text.Words;
import org.talkaround.scenario.yaml.Section;
import org.talkaround.scenario.yaml.Value;

/** Finds the file that an entry of {@code ues} names, detects its format and reads it. */
public final class Traces {
    private static final int MOST_MEGABYTES = 4_000;
    private static final List<TraceFormat> FORMATS = List.of(new Ns2Format());

    private Traces() {}

    /** The keys that formats read from an entry. */
    public static List<String> keys() {
        return FORMATS.stream().flatMap(format -> format.keys().stream()).toList();
    }

    public static Trace read(Section entry, Path scenarioFile) {
        Value name = entry.value("trace");
        Path file = resolve(name, scenarioFile);
        if (Files.isDirectory(file)) {
            throw name.problem(file + " is a folder, not a file");
        }
        try (TextFile text = TextFile.open(file, MOST_MEGABYTES)) {
            Lines lines = new Lines(file.toString(), text);
            String start = lines.peek();
            if (start.isBlank()) {
                throw name.problem(file + " is empty");
            }
            TraceFormat format = FORMATS.stream()
                    .filter(candidate -> candidate.recognises(start))
                    .findFirst()
                    .orElseThrow(() -> name.problem(file + " holds no movement in a known format; known: "
                            + FORMATS.stream().map(TraceFormat::name).collect(Collectors.joining(", "))));
            Trace trace = format.read(lines, entry);
            if (trace.travellers().isEmpty()) {
                throw name.problem(file + " gives no node a position");
            }
            return new Trace(trace.travellers(), name.text() + ": " + format.name() + ", " + trace.summary());
        } catch (IOException failure) {
            throw name.problem(file + ": " + TextFile.explain(failure));
        }
    }

    /** A path is relative to the scenario file. */
    public static Path resolve(Value name, Path scenarioFile) {
        try {
            return scenarioFile.resolveSibling(name.text());
        } catch (InvalidPathException invalid) {
            throw name.problem(Words.quote(name.text()) + " is no valid path: " + invalid.getReason());
        }
    }
}
