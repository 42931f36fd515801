package org.talkaround.scenario.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.talkaround.scenario.text.Place;
import org.talkaround.scenario.text.Words;
import org.talkaround.scenario.yaml.Section;

/** The row that names a table's columns, which may come after titles and notes. */
record CsvHeader(int line, char separator, List<String> headings, Map<Column, List<Integer>> candidates) {
    static final String ADVICE = "A table needs a row of headings with time, and x and y or latitude and longitude;"
            + " name others as in columns: {time: HEADING, id: HEADING, x: HEADING, y: HEADING}";

    private static final int MOST_LINES_ABOVE = 100;
    private static final int LONGEST_LINE = 100_000;

    static boolean isIn(String start) {
        return find(start, Map.of()).isPresent();
    }

    /** The headings that the entry's {@code columns} gives. */
    static Map<Column, String> chosenIn(Section entry) {
        return Section.read(entry.valueOrEmpty("columns"), Map.of(), columns -> {
            Map<Column, String> chosen = new EnumMap<>(Column.class);
            for (Column column : Column.values()) {
                if (columns.has(column.key())) {
                    chosen.put(column, Column.fold(columns.value(column.key()).text()));
                }
            }
            return chosen;
        });
    }

    static Optional<CsvHeader> find(String start, Map<Column, String> chosen) {
        List<String> lines = start.lines().limit(MOST_LINES_ABOVE + 1).toList();
        for (int i = 0; i < lines.size(); i++) {
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                List<String> headings = split(lines.get(i), separator);
                CsvHeader header = new CsvHeader(i + 1, separator, headings, match(headings, chosen));
                if (header.isComplete() && header.candidates.keySet().containsAll(chosen.keySet())) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    boolean has(Column column) {
        return candidates.containsKey(column);
    }

    /** The index of each column that is read. */
    Map<Column, Integer> settle(Place place) {
        boolean hasMetres = has(Column.X) && has(Column.Y);
        if (hasMetres && has(Column.LATITUDE) && has(Column.LONGITUDE)) {
            throw place.problem("has both x and y, and latitude and longitude; choose with columns: {x: HEADING, y:"
                    + " HEADING} or columns: {latitude: HEADING, longitude: HEADING}");
        }
        Map<Column, Integer> indexes = new EnumMap<>(Column.class);
        candidates.forEach((column, found) -> {
            if (found.size() > 1) {
                throw place.problem("both " + Words.quote(headings.get(found.get(0))) + " and "
                        + Words.quote(headings.get(found.get(1))) + " could be the " + column.key()
                        + "; choose with columns: {" + column.key() + ": HEADING}");
            }
            indexes.put(column, found.get(0));
        });
        (hasMetres ? List.of(Column.LATITUDE, Column.LONGITUDE) : List.of(Column.X, Column.Y)).forEach(indexes::remove);
        return indexes;
    }

    private boolean isComplete() {
        return (has(Column.TIME) || has(Column.DATE))
                && ((has(Column.X) && has(Column.Y)) || (has(Column.LATITUDE) && has(Column.LONGITUDE)));
    }

    private static Map<Column, List<Integer>> match(List<String> headings, Map<Column, String> chosen) {
        List<String> folded = headings.stream().map(Column::fold).toList();
        Map<Column, List<Integer>> candidates = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            String exact = chosen.get(column);
            List<Integer> found = IntStream.range(0, folded.size())
                    .filter(i -> exact != null
                            ? exact.equals(folded.get(i))
                            : column.isUsuallyHeaded(folded.get(i)) && !chosen.containsValue(folded.get(i)))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                candidates.put(column, found);
            }
        }
        if (chosen.containsKey(Column.X) || chosen.containsKey(Column.Y)) {
            candidates.remove(Column.LATITUDE);
        } else if (chosen.containsKey(Column.LATITUDE) || chosen.containsKey(Column.LONGITUDE)) {
            candidates.remove(Column.X);
        }
        return candidates;
    }

    private static List<String> split(String line, char separator) {
        if (line.length() > LONGEST_LINE || line.indexOf(separator) < 0) {
            return List.of();
        }
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException otherSeparator) {
            return List.of();
        }
    }
}
