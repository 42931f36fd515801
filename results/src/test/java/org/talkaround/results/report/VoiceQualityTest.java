package org.talkaround.results.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoiceQualityTest {
    @ParameterizedTest
    @CsvSource({"0, 0, 88.2, 4.29", "100, 1, 77.6, 3.93", "150, 2, 69.6, 3.58", "200, 5, 50.9, 2.62"})
    void theModelGivesTheWorkedValues(double delayMs, double lossPercent, double rating, double score) {
        assertThat(VoiceQuality.rating(delayMs, lossPercent)).isCloseTo(rating, within(0.05));
        assertThat(VoiceQuality.score(delayMs, lossPercent)).isCloseTo(score, within(0.005));
    }

    @Test
    void theScoreNeverFallsUnderOne() {
        assertThat(VoiceQuality.score(50, 100)).isEqualTo(1);
        assertThat(VoiceQuality.score(5_000, 50)).isEqualTo(1);
    }
}
