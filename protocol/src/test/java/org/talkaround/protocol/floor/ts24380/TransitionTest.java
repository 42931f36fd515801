package org.talkaround.protocol.floor.ts24380;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.api.Packet;
import org.talkaround.protocol.floor.ts24380.wire.FloorRequest;

/** The state table of TS 24.380 clause 7.2.3, in the words of {@link Rig}. */
class TransitionTest {
    private static final String NO_PERMISSION = "a announces, a voice";
    private static final Map<String, String> WAYS_IN = Map.of(
            "no call", "wait 0",
            "start stop", "a announces, wait 600000",
            "silence", "a announces",
            "has no permission", NO_PERMISSION,
            "pending request", NO_PERMISSION + ", press",
            "has permission", "a announces, press, wait 120",
            "pending granted", "a announces, press, wait 120, a request 9",
            "granted with queue", "a announces, press, wait 120, b request 1, c request 1, a request 9",
            "queued", NO_PERMISSION + ", press, a position me");

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            no call | press, wait 150 | granted me | has permission |
            no call | a announces | | silence |
            no call | a voice, a taken, a granted b | | start stop |
            start stop | wait 0 | | start stop |
            start stop | press | request | pending request |
            start stop | a taken | | has no permission | a
            start stop | a granted b, b voice | | has no permission | b
            start stop | a voice | | has no permission | a
            silence | press | request | pending request |
            silence | a taken | | has no permission | a
            silence | a voice | | has no permission | a
            silence | a granted b, c voice, b voice | | has no permission | b
            silence | b granted b | | silence |
            silence | a request 9 | | silence |
            silence | wait 599999 | | silence |
            has no permission | press | request | pending request | a
            has no permission | wait 3000, a voice, wait 3999 | | has no permission | a
            has no permission | wait 3000, a voice, wait 4000 | | silence |
            has no permission | wait 3000, a granted b, wait 3000, b voice, a voice | | has no permission | b
            has no permission | c granted b, b voice, c release | | has no permission | a
            has no permission | b taken, b voice | | has no permission | a
            has no permission | a release | | silence |
            has no permission | a granted b, b release | | silence |
            has no permission | a granted b, b release, a granted b | | silence |
            has no permission | leave, a voice | | start stop |
            pending request | wait 119 | request, request | pending request | a
            pending request | wait 120 | request, request, taken | has permission |
            pending request | a granted me c, let-go | granted c | pending granted |
            pending request | b granted me, b deny me, b position me, a deny c | | pending request | a
            pending request | wait 100, a granted b, wait 100, b voice | request, request, request, request | pending request | b
            pending request | a deny me | | has no permission | a
            pending request | a position me | | queued | a
            pending request | wait 100, b request 6, wait 39 | request, request | pending request | a
            pending request | wait 100, b request 5 top-ssrc, wait 39 | request, request | pending request | a
            pending request | wait 100, b request 5, c request 4 top-ssrc, wait 20 | request, request, taken | has permission |
            pending request | wait 100, b taken, wait 39 | request, request | pending request | b
            pending request | wait 100, a voice, wait 20 | request, request, request | pending request | a
            pending request | let-go | release | silence |
            has permission | wait 29999 | | has permission |
            has permission | wait 30000 | release | silence |
            has permission | let-go | release | silence |
            has permission | a request 1, b request 2, let-go | position a 1, position b 1, granted b a | pending granted |
            has permission | a request 1, wait 30000 | position a 1, granted a | pending granted |
            has permission | b request 1, a request 6 | position b 1, granted a b | pending granted |
            has permission | a request 0 emergency | granted a | pending granted |
            has permission | a request 0 peril | granted a | pending granted |
            has permission | a request 5 no-queueing | deny a 1 | has permission |
            has permission | a request 5, b request 5, c request 5 | position a 1, position b 2, deny c 7 | has permission |
            has permission | a request 5, b request 5, b request 5, a asks, c asks | position a 1, position b 2, position b 2, position a 1 | has permission |
            has permission | a request 5, a release, let-go | position a 1, release | silence |
            has permission | a taken, a voice | | has permission |
            has permission | leave | | start stop |
            pending granted | a voice | | has no permission | a
            pending granted | wait 319 | granted a, granted a, granted a | pending granted |
            pending granted | wait 320 | granted a, granted a, granted a, release | silence |
            pending granted | a request 9, b request 9 | deny b 1 | pending granted |
            pending granted | let-go, press, a voice | request | pending request | a
            granted with queue | wait 3319 | granted a b c, granted a b c, granted a b c | pending granted |
            granted with queue | b release, wait 3320 | granted a c, granted a c, granted a c, granted c | pending granted |
            granted with queue | wait 320, b release, c release, wait 3000 | granted a b c, granted a b c, granted a b c, release | silence |
            queued | a granted me c, let-go | granted c | pending granted |
            queued | b granted me | | queued | a
            queued | a granted b, wait 3000, b voice, wait 3000 | | queued | b
            queued | a granted b, b voice, b granted me | | has permission |
            queued | a deny me | | has no permission | a
            queued | let-go | release | has no permission | a
            queued | ask, a position me, wait 1000 | asks | queued | a
            queued | ask, wait 240 | asks, asks, asks | silence |
            queued | wait 4000 | request | pending request |
            """)
    void eachEventHasItsActionAndNextState(
            String from, String steps, @Nullable String sent, String next, @Nullable String arbitrator) {
        Rig rig = new Rig("floor.queueing=true", "floor.queue_capacity=2").play(WAYS_IN.get(from));
        long fromUs = rig.bench().nowUs();

        Map<String, String> state = rig.play(steps).describe();

        assertThat(state).containsEntry("floor", next);
        assertThat(state.get("arbitrator")).isEqualTo(arbitrator);
        assertThat(rig.floorMessagesSince(fromUs)).isEqualTo(Objects.requireNonNullElse(sent, ""));
    }

    @ParameterizedTest
    @CsvSource({"2999ms, has permission", "3001ms, silence"})
    void aQueuedUserMustTakeUpAGrantWithinT233(String delay, String next) {
        Rig rig = new Rig("floor.accept_delay=" + delay).play(WAYS_IN.get("queued"));

        assertThat(rig.play("a granted me, wait 2000, a granted me").describe()).containsEntry("floor", "queued");
        assertThat(rig.play("wait 1100").describe()).containsEntry("floor", next);
    }

    @Test
    void aRequesterForgetsItsArbitratorAfterT203() {
        Rig rig = new Rig("floor.c201=200").play(WAYS_IN.get("pending request") + ", wait 4000");

        assertThat(rig.describe()).containsEntry("floor", "pending request").doesNotContainKey("arbitrator");
    }

    @Test
    void asInTheStandardAnUnusedGrantCanEndWithoutARelease() {
        Rig rig = new Rig("floor.release_unused_grant=false").play(WAYS_IN.get("pending granted") + ", wait 400");

        assertThat(rig.describe()).containsEntry("floor", "silence");
        assertThat(rig.floorMessagesSince(0)).endsWith("granted a");
    }

    @Test
    void aRequestNamesTheKnownArbitratorAsItsSubject() {
        Bench bench = new Rig().play("a announces, press, a voice, wait 100").bench();

        assertThat(bench.sent(FloorRequest.class))
                .extracting(frame -> frame.packet().subject())
                .startsWith(Packet.NOBODY, 1);
    }
}
