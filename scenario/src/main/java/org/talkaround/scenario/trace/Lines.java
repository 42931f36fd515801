package org.talkaround.scenario.trace;

import java.io.BufferedReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.talkaround.scenario.text.Place;
import org.talkaround.scenario.text.TextFile;
import org.talkaround.scenario.text.Words;

/** A trace, a line at a time, with the place of that line for errors. */
final class Lines {
    private static final int START_CHARACTERS = 1 << 20;

    private final String name;
    private final TextFile file;
    private final BufferedReader reader;
    private int number;

    Lines(String name, TextFile file) {
        this.name = name;
        this.file = file;
        reader = new BufferedReader(file);
    }

    /** The start of the file, which is left to be read again. */
    String peek() throws IOException {
        char[] start = new char[START_CHARACTERS];
        reader.mark(start.length + 1);
        int length = 0;
        for (int count = 0; count >= 0 && length < start.length; ) {
            count = reader.read(start, length, start.length - length);
            length += Math.max(0, count);
        }
        reader.reset();
        return new String(start, 0, length);
    }

    /** The next line without the space around it, or null at the end. */
    @Nullable
    String next() throws IOException {
        file.noteProgress();
        number++;
        String line = reader.readLine();
        return line == null ? null : line.strip();
    }

    Place place() {
        return new Place(name, number);
    }

    double number(String text, String meaning, double min, double max) {
        double value = Words.decimal(text);
        if (value >= min && value <= max) {
            return value;
        }
        throw place().problem(meaning + " must be a number from " + Words.plain(min) + " to " + Words.plain(max)
                + ", not " + Words.quote(text));
    }
}
