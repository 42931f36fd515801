package org.talkaround.protocol.relay.altruistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talkaround.protocol.Bench.ms;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.api.Packet;
import org.talkaround.protocol.api.Role;

class ForwardingTest {
    private static final String ALTRUISTIC = "relay.scheme=altruistic";
    private static final int PACKETS = 250;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void ofEightHandsetsTheThreeThatReachHRelayD(int seed) {
        Bench bench = talk(new Bench(seed, ALTRUISTIC).addMany(8).linkLine(3, 12), 3);

        assertThat(relayed(bench)).isEqualTo(Map.of(4, PACKETS, 5, PACKETS, 6, PACKETS));
        assertThat(bench.playedBy(7)).hasSize(PACKETS);
    }

    @Test
    void aTtlOfOneMeansOneRelay() {
        Bench bench = talk(new Bench(1, ALTRUISTIC, "relay.ttl=1").addMany(4).linkLine(1, 20), 0);

        assertThat(bench.playedBy(2)).hasSize(PACKETS);
        assertThat(bench.playedBy(3)).isEmpty();
    }

    @Test
    void theLastOfAChainDoesNotRelayBack() {
        Bench bench = talk(new Bench(1, ALTRUISTIC).addMany(4).linkLine(1, 20), 0);

        assertThat(relayed(bench)).isEqualTo(Map.of(1, PACKETS, 2, PACKETS));
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 1"})
    void aNeighbourHeardOneWayOnlyCausesNoRelaying(int from, int to) {
        Bench bench = talk(new Bench(1, ALTRUISTIC).addMany(3).link(0, 1, 20).linkOneWay(from, to, 20), 0);

        assertThat(bench.playedBy(1)).hasSize(PACKETS);
        assertThat(relayed(bench)).isEmpty();
    }

    @Test
    void aNeighbourInAnotherGroupCausesNoRelaying() {
        Bench bench = talk(chainOfGroups(new Bench(1, ALTRUISTIC), 0, 0, 1), 0);

        assertThat(bench.playedBy(1)).hasSize(PACKETS);
        assertThat(relayed(bench)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aUeOfAnotherGroupRelaysUnlessOnlyMembersMay(boolean membersOnly) {
        Bench bench = talk(chainOfGroups(new Bench(1, ALTRUISTIC, "relay.members_only=" + membersOnly), 0, 1, 0), 0);

        assertThat(bench.playedBy(2)).hasSize(membersOnly ? 0 : PACKETS);
    }

    @Test
    void relayingStopsOnceTheNeighbourHearsTheTalkerAndOnceItHasGone() {
        Bench moved = new Bench(1, ALTRUISTIC).addMany(3).linkLine(1, 20);
        Bench gone = new Bench(1, ALTRUISTIC).addMany(3).linkLine(1, 20);
        moved.at(ms(9_000), () -> moved.link(0, 2, 20));
        gone.at(ms(9_000), () -> gone.unlink(1, 2));

        // After a second of voice: two HELLOs at most, and from two to three intervals of decay.
        assertThat(relayed(talk(moved, 0)).get(1)).isBetween(24, 25 + 103);
        assertThat(relayed(talk(gone, 0)).get(1)).isBetween(25 + 98, 25 + 151);
    }

    @Test
    void suppressionSavesForwardsAndLosesNoVoice() {
        Bench bench = talk(
                new Bench(1, ALTRUISTIC, "relay.suppression=true").addMany(8).linkLine(3, 12), 3);

        assertThat(relayed(bench).values().stream().mapToInt(count -> count).sum())
                .isBetween(PACKETS, 3 * PACKETS - 50);
        assertThat(bench.playedBy(7)).hasSize(PACKETS);
        assertThat(bench.reported("relay.forwards_suppressed")).isNotEmpty();
    }

    @Test
    void aForwardThatServesSomeoneElseSuppressesNothing() {
        Bench bench = new Bench(1, ALTRUISTIC, "relay.suppression=true").addMany(5);
        talk(bench.link(0, 1, 20).link(0, 2, 20).link(1, 2, 20).link(1, 3, 20).link(2, 4, 20), 0);

        assertThat(relayed(bench)).isEqualTo(Map.of(1, PACKETS, 2, PACKETS));
    }

    private static Bench chainOfGroups(Bench bench, int... groups) {
        IntStream.of(groups).forEach(group -> bench.add(List.of(group), 0, 0));
        return bench.linkLine(1, 20);
    }

    private static Bench talk(Bench bench, int ue) {
        return bench.talk(ms(8_000), ue, ms(10_000)).runUntil(ms(20_000));
    }

    /** Voice packets relayed, by UE. */
    private static Map<Integer, Integer> relayed(Bench bench) {
        return bench.sent.stream()
                .map(Bench.Sent::packet)
                .filter(packet -> packet.role() == Role.VOICE && packet.isRelayed())
                .collect(Collectors.toMap(Packet::sender, packet -> 1, Integer::sum));
    }
}
