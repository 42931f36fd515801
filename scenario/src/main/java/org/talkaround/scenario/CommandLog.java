package org.talkaround.scenario;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talkaround.scenario.text.Place;
import org.talkaround.scenario.yaml.Node;
import org.talkaround.scenario.yaml.Value;
import org.talkaround.scenario.yaml.YamlReader;

/**
 * The commands that a run was given beyond its script, in {@code commands.jsonl}: a line with the format's version,
 * then one script step a line. With the scenario it is all that is needed to replay the run in any later release.
 */
public final class CommandLog {
    public static final String FILE = "commands.jsonl";

    private static final String FORMAT = "1";

    private final Scenario scenario;
    private final List<List<Order>> commands = new ArrayList<>();
    private final Map<String, Integer> ueNumbers = new HashMap<>();

    private CommandLog(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Starts an empty log in a folder. It appears whole or not at all. */
    public static void create(Path folder) throws IOException {
        Path draft = Files.writeString(folder.resolve(FILE + ".draft"), "{\"format\": " + FORMAT + "}\n");
        Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Reads a folder's log, which is empty if there is none. A last line that a crash cut short was never obeyed. */
    public static CommandLog read(Path folder, Scenario scenario) throws IOException {
        Path file = folder.resolve(FILE);
        CommandLog log = new CommandLog(scenario);
        if (Files.exists(file)) {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            List<String> lines =
                    text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
            Node header = YamlReader.read(lines.isEmpty() ? "" : lines.get(0), new Place(file.toString(), 1));
            if (!(header instanceof Node.Mapping keys && FORMAT.equals(keys.textOf("format")))) {
                throw header.place().problem("must give format " + FORMAT + ", the only one that this release reads");
            }
            for (int line = 1; line < lines.size(); line++) {
                log.commands.add(log.ordersOf(YamlReader.read(lines.get(line), new Place(file.toString(), line + 1))));
            }
        }
        return log;
    }

    public int size() {
        return commands.size();
    }

    /** The orders of all commands but the first so many. */
    public List<Order> ordersAfter(int given) {
        return commands.stream().skip(given).flatMap(List::stream).toList();
    }

    private List<Order> ordersOf(Node step) {
        if (ueNumbers.isEmpty()) {
            scenario.ues().forEach(ue -> ueNumbers.put(ue.id(), ue.profile().ue()));
        }
        return new ScriptReader(scenario.ues(), scenario.groups(), scenario.stack())
                .readStep(new Value(step, ""), ueNumbers);
    }
}
