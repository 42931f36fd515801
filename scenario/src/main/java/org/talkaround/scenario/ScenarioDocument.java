package org.talkaround.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.talkaround.core.api.InputException;
import org.talkaround.scenario.text.Place;
import org.talkaround.scenario.text.Words;
import org.talkaround.scenario.trace.Traces;
import org.talkaround.scenario.yaml.Assignment;
import org.talkaround.scenario.yaml.Node;
import org.talkaround.scenario.yaml.Value;
import org.talkaround.scenario.yaml.YamlReader;
import org.talkaround.scenario.yaml.YamlWriter;

/** A scenario as it was written, with overrides from the command line, not yet validated. Immutable. */
public final class ScenarioDocument {
    private final Path file;
    private final Node.Mapping root;

    private ScenarioDocument(Path file, Node.Mapping root) {
        this.file = file;
        this.root = root;
    }

    public static ScenarioDocument read(Path file) {
        Node node = YamlReader.read(file);
        if (node instanceof Node.Mapping root) {
            return new ScenarioDocument(file, root);
        }
        throw node.place()
                .problem((node.isNull() ? "is empty" : "is no scenario")
                        + "; a scenario is a mapping with at least the keys duration and ues");
    }

    /** Applies one {@code --set}, such as {@code relay.ttl=2} or {@code ues.chief.position=[5, 0]}. */
    public ScenarioDocument with(String keyEqualsValue) {
        return with("--set", keyEqualsValue);
    }

    /** The same, with errors that name another option. */
    public ScenarioDocument with(String flag, String keyEqualsValue) {
        Place option = new Place(flag + " " + Words.excerpt(keyEqualsValue), 0);
        return new ScenarioDocument(file, new Assignment(keyEqualsValue, option).applyTo(root));
    }

    public ScenarioDocument withSeed(long seed) {
        Node value = new Node.Scalar(new Place("--seed " + seed, 0), Long.toString(seed));
        return new ScenarioDocument(file, root.with("seed", value));
    }

    /** Validates the document and reads its traces, or throws {@link InputException}. */
    public Scenario load() {
        return ScenarioReader.read(new Value(root, ""), file);
    }

    /** Equal for two documents that say the same and whose traces hold the same. */
    public String fingerprint() {
        return Fingerprint.of(root, file);
    }

    /** Writes {@code scenario.yaml} and {@code inputs/}, which load to the same scenario wherever the folder is moved. */
    public void saveTo(Path dir) {
        try {
            Files.createDirectories(dir);
            Map<String, Node> entries = new LinkedHashMap<>();
            entries.put("version", new Node.Scalar(root.place(), ScenarioReader.VERSION));
            entries.putAll(root.entries());
            if (entries.get("ues") instanceof Node.Sequence ues) {
                entries.put("ues", copyTraces(ues, dir));
            }
            YamlWriter.write(new Node.Mapping(root.place(), entries), dir.resolve("scenario.yaml"));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot save the scenario in " + dir, failure);
        }
    }

    private Node.Sequence copyTraces(Node.Sequence ues, Path dir) throws IOException {
        Node.Sequence rewritten = ues;
        // Names that differ only in case are one file on some systems.
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < ues.items().size(); i++) {
            if (ues.items().get(i) instanceof Node.Mapping entry
                    && entry.entries().get("trace") instanceof Node.Scalar trace) {
                Path source = Traces.resolve(new Value(trace, "trace"), file);
                String name = "inputs/" + source.getFileName();
                for (int copy = 2; !taken.add(name); copy++) {
                    name = "inputs/" + copy + "-" + source.getFileName();
                }
                Files.createDirectories(dir.resolve("inputs"));
                Files.copy(source, dir.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                rewritten = rewritten.with(i, entry.with("trace", new Node.Scalar(trace.place(), name)));
            }
        }
        return rewritten;
    }
}
