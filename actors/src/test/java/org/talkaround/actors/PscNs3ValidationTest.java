package org.talkaround.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talkaround.actors.api.Experiment;
import org.talkaround.actors.api.Result;

/**
 * Runs the scenario that was measured in NIST's psc-ns3 v7.0. Where the two models work alike, its figure is the expected
 * value; where they do not, the expected value is what theory gives for ours. docs/validation.md has the reasons.
 */
class PscNs3ValidationTest {
    private static final int SEEDS = Integer.getInteger("validation.seeds", 4);
    private static final int MEMBERS = 10;
    private static final double IDLE_SECONDS = 30;
    private static final double HOLD_SECONDS = 4.7;
    private static final double USER_SECONDS = 2 * MEMBERS * 600;
    private static final String SCENARIO = """
            duration: 600s
            floor: {scheme: ts24380}
            relay: {scheme: none}
            traffic: {idle: 30s, talk: 4.7s}
            ues:
              - {id: a, count: 10, groups: [a], mobility: {model: static, area: [0, 0, 140, 140]}}
              - {id: b, count: 10, groups: [b], mobility: {model: static, area: [0, 0, 140, 140]}}
            """;

    private static final List<Result> RUNS = new ArrayList<>();

    @BeforeAll
    static void run(@TempDir Path folder) throws Exception {
        Experiment experiment = Experiment.open(Files.writeString(folder.resolve("psc.yaml"), SCENARIO));
        for (int seed = 1; seed <= SEEDS; seed++) {
            RUNS.add(experiment.withSeed(seed).run());
        }
    }

    @Test
    void anIdleFloorTakesAsLongAsInPscNs3() {
        for (String percentile : List.of("p5", "p50", "p95")) {
            assertThat(mean("floor.access_time_ms." + percentile)).isCloseTo(120, within(0.5));
        }
    }

    @Test
    void deliveryIsWithinOnePointOfPscNs3() {
        assertThat(mean("voice.delivery_ratio")).isCloseTo(198_190 / (9 * 22_153.0), within(0.01));
    }

    @Test
    void aGrantCarriesAsMuchVoiceAsInPscNs3() {
        assertThat(mean("voice.sent") / mean("floor.granted")).isCloseTo(22_153 / 198.0, withinPercentage(3));
    }

    @Test
    void pressesComeOnceInAWaitAndAHold() {
        assertThat(mean("floor.presses")).isCloseTo(USER_SECONDS / (IDLE_SECONDS + HOLD_SECONDS), withinPercentage(7));
    }

    /** Engset's call congestion for one server is 0.585; denied users who go on holding offer less, down to 0.549. */
    @Test
    void theShareDeniedIsThatOfOneFloorSharedByTen() {
        double least = congestion(HOLD_SECONDS / (IDLE_SECONDS + HOLD_SECONDS));
        double most = congestion(HOLD_SECONDS / IDLE_SECONDS);

        double denied = mean("share denied", run -> run.number("floor.outcomes.denied") / run.number("floor.presses"));

        assertThat(denied).isBetween(least - 0.025, most + 0.025);
        mean("floor.two_talkers_seconds");
    }

    /** A packet waits 0 to 40 ms for its resource set, and arrives at the end of one of ten slots of 1 ms. */
    @ParameterizedTest
    @CsvSource({"p5, 6.8", "p50, 25.5", "p95, 44.2"})
    void mouthToEarIsTheWaitForTheResourceSetAndTheSlot(String percentile, double theoryMs) {
        assertThat(mean("voice.mouth_to_ear_ms." + percentile)).isCloseTo(theoryMs, within(2.0));
    }

    private static double congestion(double erlangsOfOneUser) {
        double others = (MEMBERS - 1) * erlangsOfOneUser;
        return others / (1 + others);
    }

    private static double mean(String figure) {
        return mean(figure, run -> run.number(figure));
    }

    private static double mean(String name, ToDoubleFunction<Result> figure) {
        var values = RUNS.stream().mapToDouble(figure).summaryStatistics();
        System.out.printf(
                "figure: %s: %.4f (%.4f to %.4f over %d seeds)%n",
                name, values.getAverage(), values.getMin(), values.getMax(), SEEDS);
        return values.getAverage();
    }
}
