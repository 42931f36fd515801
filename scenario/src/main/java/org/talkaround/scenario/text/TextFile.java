package org.talkaround.scenario.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.talkaround.core.api.InputException;

/**
 * A user's file as characters: UTF-8 or UTF-16, with or without a byte order mark. It is read once, so it may be a
 * pipe. A file that is not text, or is beyond a limit, ends in {@link InputException}.
 */
public final class TextFile extends Reader {
    /** Bounds what a parser holds in memory while it looks for the end of one line or value. */
    private static final int LONGEST_STRETCH = 16_000_000;

    private static final int BYTE_ORDER_MARK = 0xfeff;
    private static final int NEXT_LINE = 0x85;
    private static final int MEGABYTE = 1_000_000;

    private final String name;
    private final Reader characters;
    private final int mostMegabytes;
    private long charactersRead;
    private long charactersAtProgress;
    private int line = 1;

    private TextFile(String name, Reader characters, int mostMegabytes) {
        this.name = name;
        this.characters = characters;
        this.mostMegabytes = mostMegabytes;
    }

    public static TextFile open(Path file, int mostMegabytes) throws IOException {
        Place place = new Place(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw place.problem("is a folder, not a file");
        }
        if (Files.size(file) > (long) mostMegabytes * MEGABYTE) {
            throw tooLarge(place, mostMegabytes);
        }
        // Unlike a channel's stream, this one can be asked what is available in a pipe.
        InputStream bytes = new BufferedInputStream(new FileInputStream(file.toFile()));
        try {
            Reader characters = new BufferedReader(new InputStreamReader(bytes, charsetOf(bytes)));
            characters.mark(1);
            if (characters.read() != BYTE_ORDER_MARK) {
                characters.reset();
            }
            return new TextFile(file.toString(), characters, mostMegabytes);
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Why a file could not be read, for a user. */
    public static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        return failure instanceof AccessDeniedException
                ? "permission denied"
                : "cannot be read (" + failure.getMessage() + ")";
    }

    /** The parser calls this each time that it has finished a line or a value. */
    public void noteProgress() {
        charactersAtProgress = charactersRead;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = characters.read(buffer, offset, length);
        for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            if (c == '\n') {
                line++;
            } else if (Character.isISOControl(c) && c != '\r' && c != '\t' && c != NEXT_LINE) {
                throw new Place(name, line)
                        .problem(String.format(
                                Locale.ROOT,
                                "has the control character U+%04X; it must be uncompressed text, in UTF-8 or UTF-16",
                                (int) c));
            }
        }
        charactersRead += Math.max(0, count);
        if (charactersRead > (long) mostMegabytes * MEGABYTE) {
            throw tooLarge(new Place(name, 0), mostMegabytes);
        }
        if (charactersRead - charactersAtProgress > LONGEST_STRETCH) {
            throw new Place(name, line).problem("a line or value runs on for over " + LONGEST_STRETCH + " characters");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        characters.close();
    }

    /** Without a mark, the zero byte of a first character in ASCII gives UTF-16 away (YAML 1.2, section 5.2). */
    private static Charset charsetOf(InputStream bytes) throws IOException {
        bytes.mark(2);
        int first = bytes.read();
        int second = bytes.read();
        bytes.reset();
        if ((first << 8 | second) == BYTE_ORDER_MARK || first == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return (second << 8 | first) == BYTE_ORDER_MARK || second == 0
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }

    private static InputException tooLarge(Place place, int mostMegabytes) {
        return place.problem("is larger than the limit of " + mostMegabytes + " MB");
    }
}
