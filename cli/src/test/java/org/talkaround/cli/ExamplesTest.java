package org.talkaround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Typed.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleAsksAQuestionIsListedAndMeetsItsExpectations(Path example) throws IOException {
        assertThat(Files.readAllLines(example).stream().takeWhile(line -> line.startsWith("#")))
                .as("the opening comment")
                .anyMatch(line -> line.contains("?"));
        assertThat(Typed.ROOT.resolve("docs/examples.md")).content().contains("examples/" + example.getFileName());

        Typed run = Typed.talkaround("run", example, "--out", folder);

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(Typed.summaryIn(folder).get("expect"))
                .as("the example's expect")
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"building-fire, relay.scheme=none", "tunnel, relay.ttl=1", "wildfire, relay.scheme=none"})
    void theChangeThatAnExampleWarnsOfMissesItsExpectations(String name, String change) {
        Typed run = Typed.talkaround("run", Typed.example(name), "--out", folder, "--set", change);

        assertThat(run.out()).contains("MISSED  voice.delivery_ratio");
    }

    @Test
    void everyKindOfMovementAndWallsSurviveBeingSplitAndCheckpointed() throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                duration: 20s
                traffic: {idle: 10s, talk: 1s}
                buildings: [{area: [100, 100, 200, 200]}]
                ues:
                  - repeat: {columns: 2, spacing: [200, 0]}
                    team:
                      - {id: a, groups: [g], mobility: {model: gauss-markov, area: [0, 0, 300, 300], speed: 20}}
                      - {id: b, groups: [g], mobility: {model: street-grid, area: [0, 0, 300, 300], speed: 20}}
                      - {id: c, groups: [g], mobility: {model: waypoints, route: [[0, 0], [300, 300]], speed: 20}}
                      - {id: d, groups: [g], mobility: {model: reference-point, leader: a, radius: 200}}
                script: [{at: 9s, ue: a-2, do: move, to: [150, 150], speed: 30}]
                """);
        Path whole = folder.resolve("whole");
        Path split = folder.resolve("split");
        Typed.talkaround("run", scenario, "--out", whole, "--partitions", 1);
        Typed run = Typed.talkaround("run", scenario, "--out", split, "--partitions", 8, "--checkpoint-every", "1ms");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Typed.summaryIn(split).at("/engine/checkpoints").asInt()).isPositive();
        assertThat(Typed.summaryIn(split).get("digest"))
                .isEqualTo(Typed.summaryIn(whole).get("digest"));
    }
}
