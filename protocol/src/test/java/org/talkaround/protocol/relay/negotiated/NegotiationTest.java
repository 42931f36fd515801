package org.talkaround.protocol.relay.negotiated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talkaround.protocol.Bench.ms;
import static org.talkaround.protocol.relay.negotiated.Layouts.chain;
import static org.talkaround.protocol.relay.negotiated.Layouts.diamond;
import static org.talkaround.protocol.relay.negotiated.Layouts.voiceRelays;

import com.google.protobuf.MessageLite;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.api.Role;
import org.talkaround.protocol.floor.precedence.wire.Ack;
import org.talkaround.protocol.floor.precedence.wire.Capture;
import org.talkaround.protocol.floor.precedence.wire.Collide;
import org.talkaround.protocol.handset.Handset;
import org.talkaround.protocol.relay.negotiated.wire.RelayAccept;
import org.talkaround.protocol.relay.negotiated.wire.RelayReject;
import org.talkaround.protocol.relay.negotiated.wire.RelayRequest;
import org.talkaround.protocol.relay.negotiated.wire.RelayResponse;

class NegotiationTest {
    private static List<Bench.Sent> requestsOf(Bench bench, int ue) {
        return bench.sent(RelayRequest.class).stream()
                .filter(frame -> frame.packet().sender() == ue)
                .toList();
    }

    static Stream<Class<?>> overheard() {
        return Stream.of(Ack.class, Capture.class, RelayRequest.class, RelayResponse.class, RelayAccept.class);
    }

    @ParameterizedTest
    @MethodSource("overheard")
    void anyMessageAboutAnUnheardTalkerPromptsARequest(Class<?> type) {
        Bench bench = chain(1, 3).addMany(1).link(3, 1, 20).link(3, 2, 20);
        bench.dropping((packet, receiver) -> receiver == 3 && !type.isInstance(packet.body()));
        bench.talk(0, 0, ms(3_000)).talk(ms(500), 1, ms(500)).runUntil(ms(2_000));

        assertThat(((RelayRequest) requestsOf(bench, 3).get(0).packet().body()).getTalker())
                .isZero();
    }

    @Test
    void afterACollideTheRequestWaitsForTheContentionToSettle() {
        Bench bench = new Bench(1).addMany(4).link(0, 1, 20).link(2, 1, 20).link(3, 1, 20);
        bench.dropping((packet, receiver) -> receiver == 3 && packet.role() != Role.CONTENTION);
        bench.talk(0, 0, ms(3_000)).talk(0, 2, ms(3_000)).runUntil(ms(3_000));

        assertThat(requestsOf(bench, 3).get(0).atUs()
                        - bench.sent(Collide.class).get(0).atUs())
                .isBetween(ms(480), ms(520));
    }

    @Test
    void aFailedDirectLinkIsReplacedWithinASecond() {
        Bench bench = new Bench(1).addMany(3).linkAll(20).talk(0, 0, ms(8_000));
        bench.at(ms(4_000), () -> bench.unlink(0, 2)).runUntil(ms(9_000));

        assertThat(bench.playedBy(2)).hasSizeGreaterThan(175);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "20, 0"})
    void aGapLeadsToARelayOnlyOnAWeakLink(double marginDb, int relays) {
        Bench bench = new Bench(1).addMany(3).linkAll(30).link(0, 2, marginDb).talk(0, 0, ms(4_000));
        bench.dropping((packet, receiver) -> receiver == 2 && packet.sender() == 0 && packet.sequence() % 10 == 9);

        assertThat(voiceRelays(bench.runUntil(ms(5_000)), 0)).hasSize(relays);
    }

    @ParameterizedTest
    @ValueSource(classes = {RelayRequest.class, RelayResponse.class, RelayAccept.class})
    void aLostMessageIsMadeGoodByARetry(Class<? extends MessageLite> type) {
        Bench bench = chain(1, 3).talk(0, 0, ms(2_000));
        bench.dropping((packet, receiver) ->
                type.isInstance(packet.body()) && bench.sent(type).size() == 1);

        assertThat(bench.runUntil(ms(1_000)).playedBy(2)).isNotEmpty();
        assertThat(bench.sent(type)).hasSize(2);
    }

    @Test
    void aPoorResponseIsNotTakenWhileAPreferredOneMayHaveCollided() {
        Bench bench = diamond(1).link(2, 3, 4).talk(0, 0, ms(2_000));
        bench.dropping((packet, receiver) -> packet.body() instanceof RelayResponse
                && packet.sender() == 1
                && bench.sent(RelayRequest.class).size() == 1);

        assertThat(voiceRelays(bench.runUntil(ms(3_000)), 0)).containsExactly(1);
        assertThat(bench.sent(RelayRequest.class)).hasSize(2);
    }

    @Test
    void aStrongNeighbourThatCannotHearTheRequesterIsPassedOver() {
        Bench bench = diamond(1)
                .unlink(1, 3)
                .linkOneWay(1, 3, 25)
                .talk(0, 0, ms(30_000))
                .runUntil(ms(31_000));

        assertThat(voiceRelays(bench, 0)).containsExactly(2);
        assertThat(bench.playedBy(3)).hasSizeGreaterThan(735);
        assertThat(bench.sent(RelayRequest.class)).hasSizeLessThan(9);
    }

    @Test
    void aNeighbourThatAlreadyRelaysIsPreferredToAStrongerOne() {
        Bench bench = diamond(1).addMany(1).link(2, 4, 20).at(0, 3, handset -> handset.switchOff(false));
        bench.at(ms(2_000), 3, Handset::switchOn).talk(0, 0, ms(8_000)).runUntil(ms(7_000));

        assertThat(voiceRelays(bench, 0)).containsExactly(2);
        assertThat(Layouts.stateOf(bench, 2)).containsEntry("bridges from 0 in group 0", "4, 3");
    }

    @Test
    void aFullTableRejects() {
        Bench bench = chain(1, 3, "relay.max_bridges=1")
                .addMany(1)
                .link(1, 3, 20)
                .talk(0, 0, ms(5_000))
                .runUntil(ms(4_000));

        assertThat(Layouts.stateOf(bench, 1).get("bridges from 0 in group 0")).isIn("2", "3");
        assertThat(bench.sent(RelayReject.class))
                .extracting(frame -> ((RelayReject) frame.packet().body()).getReason())
                .contains(RelayReject.Reason.TABLE_FULL);
    }

    @Test
    void aVanishedTalkerCausesOnlyABriefSearch() {
        Bench bench = new Bench(1).addMany(20).linkAll(20).talk(0, 0, ms(9_000));
        bench.at(ms(3_000), 0, handset -> handset.switchOff(false)).runUntil(ms(60_000));

        assertThat(bench.sent(RelayRequest.class)).hasSizeBetween(19, 19 * 3);
        assertThat(bench.sent).allMatch(frame -> frame.atUs() < ms(5_000));
    }
}
