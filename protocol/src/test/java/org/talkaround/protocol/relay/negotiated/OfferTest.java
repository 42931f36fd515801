package org.talkaround.protocol.relay.negotiated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talkaround.protocol.Bench.ms;
import static org.talkaround.protocol.relay.negotiated.Layouts.chain;
import static org.talkaround.protocol.relay.negotiated.Layouts.diamond;
import static org.talkaround.protocol.relay.negotiated.Layouts.voiceRelays;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.api.Role;
import org.talkaround.protocol.relay.negotiated.wire.RelayOffer;
import org.talkaround.protocol.relay.negotiated.wire.RelayRequest;

class OfferTest {
    private static final String ACKLESS = "floor.scheme=ackless";

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 10);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyAnnouncementReachesFourHopsIncludingTheOneThatPromptedTheSearch(int seed) {
        Bench bench = chain(seed, 6, ACKLESS).runUntil(ms(99_000));

        for (long hops = 1; hops <= 5; hops++) {
            assertThat(Collections.frequency(bench.reported("test.announcement_heard_by"), hops))
                    .isEqualTo(hops <= 4 ? 20 : 0);
        }
        assertThat(bench.reported("relay.bridges_expired")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aUeThreeHopsAwayIsGrantedTheFloorAndHeardThroughALongSpurt(int seed) {
        Bench bench = chain(seed, 4, ACKLESS).talk(ms(3_000), 3, ms(60_000)).runUntil(ms(65_000));

        // A period for each link, each way.
        assertThat(bench.spurtsOf(3).get(0).grantedUs()).isLessThanOrEqualTo(ms(3_000 + 6 * 40));
        int spoken = bench.playedBy(2).size();
        assertThat(spoken).isGreaterThan(1_490);
        assertThat(bench.playedBy(0).size()).isGreaterThanOrEqualTo(spoken - 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSingleRequestReachesAnArbitratorThatNobodyHasHeard(int seed) {
        Bench bench = chain(seed, 3, ACKLESS).dropping((packet, receiver) -> packet.role() == Role.OPENING);
        bench.talk(ms(1_000), 2, ms(2_000)).runUntil(ms(4_000));

        assertThat(bench.spurtsOf(2).get(0).grantedUs()).isLessThan(ms(1_700));
        assertThat(bench.playedBy(0)).isNotEmpty().hasSameSizeAs(bench.playedBy(1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aListenerTakesTheBetterRelayAndMovesWithinASecondOfLosingIt(int seed) {
        Bench bench = diamond(seed, ACKLESS).talk(ms(1_000), 3, ms(9_000));
        bench.runUntil(ms(6_000));
        assertThat(voiceRelays(bench, 0)).containsExactly(1);

        bench.at(ms(6_000), 1, handset -> handset.switchOff(false)).runUntil(ms(10_000));
        assertThat(bench.playedBy(0).stream().filter(voice -> voice.atUs() >= ms(7_000)))
                .hasSize(75);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aKeptMessageIsNotRelayedAgainWhenTheNextRelayEchoesIt(int seed) {
        Bench bench = chain(seed, 4, ACKLESS).runUntil(ms(10_000));

        assertThat(bench.sent.stream().map(Bench.Sent::packet).filter(packet -> packet.isRelayed()))
                .isNotEmpty()
                .allMatch(packet -> packet.hops() == Math.abs(packet.sender() - packet.origin()));
    }

    @Test
    void whereAllHearEachOtherOffersAreFewAndNobodyAsksForARelay() {
        Bench bench = new Bench(1, ACKLESS).addMany(5).linkAll(20);
        bench.talk(ms(1_000), 1, ms(20_000)).runUntil(ms(22_000));

        assertThat(bench.sent(RelayRequest.class)).isEmpty();
        // One in every one to two seconds, and one for each of five announcements, the request, the grant and the
        // start.
        assertThat(bench.sent(RelayOffer.class).stream()
                        .filter(frame -> frame.packet().sender() == 4))
                .hasSizeBetween(10, 30);
    }

    @Test
    void aReleaseToTheArbitratorIsNotTakenForALostTalker() {
        Bench bench = chain(1, 3, "floor.scheme=initiator").talk(ms(1_000), 0, ms(1_000));
        bench.talk(ms(4_000), 2, ms(3_000)).runUntil(ms(7_000));
        assertThat(bench.playedBy(0)).isNotEmpty();
        bench.sent.clear();

        assertThat(bench.runUntil(ms(10_000)).sent(RelayRequest.class)).isEmpty();
    }

    @Test
    void underAFloorWithAcksNobodyOffers() {
        Bench bench = chain(1, 3).talk(ms(1_000), 0, ms(2_000)).runUntil(ms(4_000));

        assertThat(bench.playedBy(2)).isNotEmpty();
        assertThat(bench.sent(RelayOffer.class)).isEmpty();
    }
}
