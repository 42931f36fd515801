package org.talkaround.protocol.relay.flooding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talkaround.protocol.Bench.ms;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.api.Packet;
import org.talkaround.protocol.api.Role;

class FloodingTest {
    private static final int PACKETS_IN_A_SECOND = 25;

    @Test
    void eachOfEightHandsetsSendsEachPacketOnce() {
        Bench bench = new Bench(1, "relay.scheme=flooding").addMany(8).linkLine(3, 12);
        bench.talk(ms(1_000), 3, ms(1_000)).runUntil(ms(3_000));

        Map<Integer, List<Integer>> senders = bench.sent.stream()
                .map(Bench.Sent::packet)
                .filter(packet -> packet.role() == Role.VOICE)
                .collect(Collectors.groupingBy(
                        Packet::sequence, Collectors.mapping(Packet::sender, Collectors.toList())));
        assertThat(senders.values())
                .hasSize(PACKETS_IN_A_SECOND)
                .allSatisfy(ues -> assertThat(ues).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 5})
    void voiceReachesExactlyOneHopMoreThanTheTtl(int ttl) {
        Bench bench = new Bench(1, "relay.scheme=flooding", "relay.ttl=" + ttl)
                .addMany(8)
                .linkLine(1, 20);
        bench.talk(ms(1_000), 0, ms(1_000)).runUntil(ms(3_000));

        for (int hops = 1; hops < 8; hops++) {
            assertThat(bench.playedBy(hops)).hasSize(hops <= ttl + 1 ? PACKETS_IN_A_SECOND : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aUeOfAnotherGroupRelaysUnlessOnlyMembersMay(boolean membersOnly) {
        Bench bench = new Bench(1, "relay.scheme=flooding", "relay.members_only=" + membersOnly);
        List.of(0, 1, 0).forEach(group -> bench.add(List.of(group), 0, 0));
        bench.linkLine(1, 20).talk(ms(1_000), 0, ms(1_000)).runUntil(ms(3_000));

        assertThat(bench.playedBy(1)).isEmpty();
        assertThat(bench.playedBy(2)).hasSize(membersOnly ? 0 : PACKETS_IN_A_SECOND);
    }
}
