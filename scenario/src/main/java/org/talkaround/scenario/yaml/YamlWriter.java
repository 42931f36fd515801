package org.talkaround.scenario.yaml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree as scenarios are usually laid out: a line for each top-level key, and for each item of its list. */
public final class YamlWriter {
    private static final ImplicitTuple UNTAGGED = new ImplicitTuple(true, true);

    private final Emitter emitter;

    private YamlWriter(Writer out) {
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        emitter = new Emitter(settings, new StreamDataWriter() {
            @Override
            public void write(String text) {
                write(text, 0, text.length());
            }

            @Override
            public void write(String text, int offset, int length) {
                try {
                    out.write(text, offset, length);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
        });
    }

    public static void write(Node root, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            new YamlWriter(out).document(root);
        }
    }

    private void document(Node root) {
        emitter.emit(new StreamStartEvent());
        emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        node(root, 0);
        emitter.emit(new DocumentEndEvent(false));
        emitter.emit(new StreamEndEvent());
    }

    private void node(Node node, int depth) {
        if (node instanceof Node.Scalar scalar) {
            text(scalar.text());
        } else if (node instanceof Node.Sequence sequence) {
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, blockIf(depth == 1)));
            sequence.items().forEach(item -> node(item, depth + 1));
            emitter.emit(new SequenceEndEvent());
        } else if (node instanceof Node.Mapping mapping) {
            emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, blockIf(depth == 0)));
            mapping.entries().forEach((key, value) -> {
                text(key);
                node(value, depth + 1);
            });
            emitter.emit(new MappingEndEvent());
        }
    }

    /** The emitter adds quotes where plain text would be read differently. */
    private void text(String text) {
        emitter.emit(new ScalarEvent(Optional.empty(), Optional.empty(), UNTAGGED, text, ScalarStyle.PLAIN));
    }

    private static FlowStyle blockIf(boolean block) {
        return block ? FlowStyle.BLOCK : FlowStyle.FLOW;
    }
}
