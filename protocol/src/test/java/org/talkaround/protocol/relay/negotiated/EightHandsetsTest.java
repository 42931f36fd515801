package org.talkaround.protocol.relay.negotiated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talkaround.protocol.Bench.ms;
import static org.talkaround.protocol.relay.negotiated.Layouts.D;
import static org.talkaround.protocol.relay.negotiated.Layouts.E;
import static org.talkaround.protocol.relay.negotiated.Layouts.F;
import static org.talkaround.protocol.relay.negotiated.Layouts.G;
import static org.talkaround.protocol.relay.negotiated.Layouts.H;
import static org.talkaround.protocol.relay.negotiated.Layouts.eightHandsets;
import static org.talkaround.protocol.relay.negotiated.Layouts.stateOf;
import static org.talkaround.protocol.relay.negotiated.Layouts.voiceRelays;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.api.Packet;
import org.talkaround.protocol.api.Role;
import org.talkaround.protocol.relay.negotiated.wire.RelayRequest;

class EightHandsetsTest {
    private static final int PACKETS_IN_TEN_SECONDS = 250;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onlyFRelaysAndHGetsNineteenPacketsInTwenty(int seed) {
        Bench bench = eightHandsets(seed).talk(ms(7_999 + seed), D, ms(10_000)).runUntil(ms(20_000));

        assertThat(voiceRelays(bench, 0)).containsExactly(F);
        assertThat(bench.playedBy(H).size()).isGreaterThanOrEqualTo((int) Math.ceil(0.95 * PACKETS_IN_TEN_SECONDS));
        assertThat(bench.playedBy(0)).hasSize(PACKETS_IN_TEN_SECONDS);
        assertThat(bench.sent(RelayRequest.class))
                .extracting(frame -> frame.packet().sender())
                .containsExactly(H);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withFSwitchedOffHListensThroughGWithinTwoSeconds(int seed) {
        Bench bench = eightHandsets(seed)
                .talk(ms(8_000), D, ms(10_000))
                .at(ms(12_000), F, handset -> handset.switchOff(false))
                .runUntil(ms(20_000));

        assertThat(voiceRelays(bench, ms(12_001))).containsExactly(G);
        assertThat(bench.playedBy(H).stream().filter(voice -> voice.atUs() > ms(14_000) && voice.atUs() <= ms(18_000)))
                .hasSize(100);
    }

    @Test
    void withoutRelayingHGetsNothing() {
        Bench bench = eightHandsets(1, "relay.scheme=none")
                .talk(ms(8_000), D, ms(10_000))
                .runUntil(ms(20_000));

        assertThat(bench.playedBy(H)).isEmpty();
        assertThat(bench.playedBy(G)).hasSize(PACKETS_IN_TEN_SECONDS);
    }

    @Test
    void theStateShowsTheRouteTheCandidatesAndBothColumns() {
        Bench bench = eightHandsets(1).talk(0, D, ms(10_000)).runUntil(ms(5_000));

        assertThat(stateOf(bench, H))
                .containsEntry("relay for 3 in group 0", "5")
                .containsEntry(
                        "candidates for 3 in group 0",
                        "5 (18.0 dB, numhops 1, quantity 0), 6 (12.0 dB, numhops 1, quantity 0),"
                                + " 4 (11.0 dB, numhops 1, quantity 0)");
        assertThat(stateOf(bench, F))
                .containsEntry("bridges from 3 in group 0", "7")
                .containsEntry("bridges from 7 in group 0", "3");
    }

    @Test
    void theRequestNamesThoseWhoseAcksWereHeard() {
        Bench bench = eightHandsets(1).talk(0, D, ms(1_000)).runUntil(ms(2_000));

        RelayRequest request =
                (RelayRequest) bench.sent(RelayRequest.class).get(0).packet().body();
        assertThat(request.getTalker()).isEqualTo(D);
        assertThat(request.getCandidatesList()).containsExactly(F, G, E);
    }

    @Test
    void theRelayForwardsTheOriginateFirstAndNoLocalMessage() {
        Bench bench = eightHandsets(1).talk(0, D, ms(2_000)).runUntil(ms(3_000));

        List<Role> relayed = bench.sent.stream()
                .map(Bench.Sent::packet)
                .filter(Packet::isRelayed)
                .map(Packet::role)
                .toList();
        assertThat(relayed)
                .startsWith(Role.OPENING)
                .contains(Role.ACK, Role.CLOSING)
                .doesNotContain(Role.LOCAL);
    }

    @Test
    void theBridgeCarriesHsReplyFromItsFirstPacket() {
        Bench bench = eightHandsets(1)
                .talk(0, D, ms(2_000))
                .talk(ms(3_000), H, ms(2_000))
                .runUntil(ms(6_000));

        assertThat(bench.playedBy(D)).hasSize(50);
    }

    @Test
    void theLossOfAnySingleFrameCostsHLessThanASecond() {
        Bench clean = eightHandsets(1).talk(0, D, ms(4_000)).runUntil(ms(600));
        for (int lost = 0; lost < clean.sent.size(); lost++) {
            Bench bench = eightHandsets(1).talk(0, D, ms(4_000));
            int number = lost + 1;
            bench.dropping((packet, receiver) -> bench.sent.size() == number).runUntil(ms(5_000));

            assertThat(bench.playedBy(H)).as("without frame %d", number).hasSizeGreaterThan(75);
        }
    }
}
