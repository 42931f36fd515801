package org.talkaround.protocol.floor.arbitrated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talkaround.protocol.Bench.ms;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.floor.arbitrated.wire.RankAnnouncement;

class RanksInDiscoveryTest {
    private static final List<Integer> RANKS = List.of(5, 10_000_000, 7);

    @ParameterizedTest
    @ValueSource(strings = {"a", "b"})
    void withoutRelaysDiscoveryKeepsTheRanksKnownAfterOneAnnouncementEach(String model) {
        Bench bench = Groups.withRanks("ranked", RANKS, "discovery.model=" + model)
                .dropping((packet, receiver) -> packet.body() instanceof RankAnnouncement)
                .runUntil(ms(60_000));

        assertThat(Groups.authors(bench, RankAnnouncement.class)).containsExactlyInAnyOrder(0, 1, 2);
        assertThat(Groups.state(bench, 0)).containsEntry("rank table", "UE1 (10000000), UE2 (7)");
        assertThat(Groups.arbitrators(bench)).containsExactly(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"relay.scheme=flooding", "discovery.group_members=false"})
    void ranksAreStillAnnouncedWhereDiscoveryWouldNotCarryThem(String setting) {
        Bench bench =
                Groups.withRanks("ranked", RANKS, "discovery.model=a", setting).runUntil(ms(60_000));

        assertThat(Groups.authors(bench, RankAnnouncement.class)).hasSizeGreaterThanOrEqualTo(3 * 6);
    }

    @Test
    void discoveryCarriesThatAUeStandsAside() {
        Bench bench = Groups.withRanks("harmonized", RANKS, "discovery.model=a")
                .dropping((packet, receiver) -> packet.body() instanceof RankAnnouncement);
        Groups.delegate(bench, ms(5000), 1, 0);

        assertThat(Groups.state(bench.runUntil(ms(8000)), 0))
                .containsEntry("rank table", "UE2 (7), UE1 (10000000, aside)");
    }
}
