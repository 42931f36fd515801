package org.talkaround.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunSideLeaseTest {
    @ParameterizedTest
    @CsvSource({
        "the run alone against three nodes, 1, 0, 0, 3, true",
        "two nodes cut off from the run and a third, 0, 2, 1, 1, false",
        "every node when the run is killed, 0, 3, 1, 0, true",
        "an idle majority, 0, 2, 0, 1, true",
        "half of an idle cluster, 0, 1, 0, 1, false"
    })
    void theSideWithTheRunSurvives(
            String side, int runsHere, int workersHere, int runsThere, int workersThere, boolean survives) {
        assertThat(RunSideLease.survives(runsHere, workersHere, runsThere, workersThere))
                .as(side)
                .isEqualTo(survives);
    }
}
