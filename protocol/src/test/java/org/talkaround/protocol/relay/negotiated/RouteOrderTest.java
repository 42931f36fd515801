package org.talkaround.protocol.relay.negotiated;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteOrderTest {
    private static final RouteOrder ORDER = new RouteOrder(100, 30);

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "above the threshold fewer hops win,      101, 1, 0, 400, 2, 5",
        "then the higher quantity,                101, 1, 2, 400, 1, 1",
        "then the higher value,                   181, 1, 1, 180, 1, 1",
        "exactly 10 dB is not above it,           101, 3, 0, 100, 1, 5",
        "below it the higher value wins,           91, 3, 0,  90, 1, 5",
        "at equal values fewer hops win,           90, 1, 0,  90, 2, 5",
        "at equal hops too the higher quantity,    90, 2, 1,  90, 2, 0"
    })
    void theFirstRouteIsPreferred(
            String rule, int value, int hops, int quantity, int value2, int hops2, int quantity2) {
        Candidate better = new Candidate(9, value, hops, quantity);
        Candidate worse = new Candidate(1, value2, hops2, quantity2);

        assertThat(ORDER.compare(better, worse)).as(rule).isNegative();
        assertThat(ORDER.compare(worse, better)).as(rule).isPositive();
    }

    @Test
    void theLowestIdBreaksTheLastTie() {
        assertThat(ORDER.compare(new Candidate(1, 150, 1, 0), new Candidate(2, 150, 1, 0)))
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource({"180, 2, 0, true", "179, 2, 0, false", "131, 1, 0, true", "120, 1, 0, false", "140, 2, 1, true"})
    void aMoveNeedsThreeDecibelsToSpare(int value, int hops, int quantity, boolean worth) {
        assertThat(ORDER.isWorthMoving(new Candidate(1, value, hops, quantity), new Candidate(2, 150, 2, 0)))
                .isEqualTo(worth);
    }
}
