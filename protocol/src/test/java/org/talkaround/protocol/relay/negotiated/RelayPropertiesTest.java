package org.talkaround.protocol.relay.negotiated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talkaround.protocol.Bench.ms;
import static org.talkaround.protocol.relay.negotiated.Layouts.stateOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.talkaround.core.api.Time;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.floor.precedence.wire.Voice;
import org.talkaround.protocol.handset.Handset;

/** Random groups, in which links change, UEs go off and on, frames are lost and anyone presses, for 20 s. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class RelayPropertiesTest {
    private static final long UNREST_US = ms(20_000);

    private static Bench unrest(long seed, int ues, int lossPercent, boolean oneWayLinks) {
        Random random = new Random(seed);
        Bench bench = new Bench(seed, "relay.ttl=" + ues, "voice.pauses=" + random.nextBoolean(), "floor.hops=4");
        IntStream.range(0, ues).forEach(ue -> bench.add(List.of(Bench.GROUP), random.nextInt(2), 0));
        for (int i = 0; i < 5 * ues; i++) {
            int from = random.nextInt(ues);
            int to = (from + 1 + random.nextInt(Math.min(3, ues - 1))) % ues;
            int marginDb = random.nextInt(30);
            boolean initial = i < 2 * ues;
            int change = random.nextInt(initial ? 3 : 6);
            bench.at(initial ? 0 : random.nextLong(UNREST_US), () -> {
                if (change > 2) {
                    bench.unlink(from, to);
                } else if (change == 0 && oneWayLinks) {
                    bench.linkOneWay(from, to, marginDb);
                } else {
                    bench.link(from, to, marginDb);
                }
            });
        }
        for (int i = 0; i < ues; i++) {
            bench.talk(random.nextLong(UNREST_US - ms(5_000)), random.nextInt(ues), random.nextLong(ms(5_000)));
        }
        for (int i = 0; i < ues / 3; i++) {
            int ue = 1 + random.nextInt(ues - 1);
            long offUs = random.nextLong(UNREST_US - ms(3_000));
            boolean graceful = random.nextBoolean();
            bench.at(offUs, ue, handset -> handset.switchOff(graceful));
            bench.at(offUs + random.nextLong(ms(3_000)), ue, Handset::switchOn);
        }
        return bench.dropping((packet, receiver) -> bench.nowUs() < UNREST_US && random.nextInt(100) < lossPercent);
    }

    @Property(tries = 200, seed = "1")
    void noPacketIsPlayedTwiceOrRelayedTwiceByOneUe(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int ues, @ForAll @IntRange(max = 30) int loss) {
        Bench bench = unrest(seed, ues, loss, true).runUntil(UNREST_US);

        assertThat(bench.played.stream()
                        .map(voice -> List.of(
                                voice.listener(),
                                voice.packet().origin(),
                                voice.packet().sequence())))
                .doesNotHaveDuplicates();
        assertThat(bench.sent(Voice.class).stream()
                        .map(Bench.Sent::packet)
                        .map(packet -> List.of(packet.sender(), packet.origin(), packet.sequence())))
                .doesNotHaveDuplicates();
    }

    @Property(tries = 200, seed = "2")
    void noRelayLoopSurvives(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int ues, @ForAll @IntRange(max = 30) int loss) {
        Bench bench =
                unrest(seed, ues, loss, true).at(ms(15_000), 0, Handset::letGo).talk(ms(15_000), 0, ms(60_000));
        bench.runUntil(ms(55_000));

        for (int talker = 0; talker < ues; talker++) {
            for (int start = 0; start < ues; start++) {
                List<String> route = new ArrayList<>();
                for (String ue = String.valueOf(start); ue != null; ) {
                    assertThat(route).doesNotContain(ue);
                    route.add(ue);
                    ue = stateOf(bench, Integer.parseInt(ue)).get("relay for " + talker + " in group 0");
                }
            }
        }
    }

    @Property(tries = 200, seed = "3")
    void onceTrafficStopsBridgesEmptyNothingIsSentAndNoTimerRuns(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int ues, @ForAll @IntRange(max = 30) int loss) {
        Bench bench = unrest(seed, ues, loss, true).runUntil(UNREST_US + ms(35_000));

        assertThat(bench.sent).allMatch(frame -> frame.atUs() < UNREST_US + ms(3_000));
        for (int ue = 0; ue < ues; ue++) {
            assertThat(stateOf(bench, ue).keySet()).allMatch(label -> label.startsWith("candidates"));
            assertThat(bench.handset(ue).nextTimerUs()).isEqualTo(Time.NEVER);
        }
    }

    @Property(tries = 200, seed = "4")
    void onceTheGroupSettlesEveryNeighbourOfAListenerListensToo(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int ues, @ForAll @IntRange(max = 30) int loss) {
        Bench bench = unrest(seed, ues, loss, false);
        bench.at(UNREST_US, () -> bench.linkLine(1, 8))
                .talk(UNREST_US + ms(5_000), 0, ms(20_000))
                .runUntil(ms(45_000));

        for (int ue = 1; ue < ues; ue++) {
            assertThat(bench.playedBy(ue)).as("UE %d", ue).anyMatch(voice -> voice.atUs() > ms(35_000));
        }
    }
}
