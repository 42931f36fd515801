package org.talkaround.cli;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes from a page of the docs what it tells the reader to type. */
final class Markdown {
    private Markdown() {}

    /** The fenced blocks in one language, joined. */
    static String blocks(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }
}
