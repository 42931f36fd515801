package org.talkaround.protocol.relay.negotiated;

import java.util.List;
import java.util.Map;
import org.talkaround.protocol.Bench;
import org.talkaround.protocol.api.Packet;
import org.talkaround.protocol.api.Role;

/** Groups that several tests use, and what the tests ask of them. */
final class Layouts {
    static final int D = 3;
    static final int E = 4;
    static final int F = 5;
    static final int G = 6;
    static final int H = 7;

    private Layouts() {}

    /** The proposals' example: D reaches A to G, and H hears E, F and G, whose routes are worth 11, 18 and 12 dB. */
    static Bench eightHandsets(long seed, String... settings) {
        Bench bench = new Bench(seed, settings)
                .addMany(8)
                .linkLine(3, 12)
                .linkLine(2, 18)
                .linkLine(1, 30);
        return bench.link(E, H, 11);
    }

    static Bench chain(long seed, int ues, String... settings) {
        return new Bench(seed, settings).addMany(ues).linkLine(1, 20);
    }

    /** The talker 0 and the remote UE 3, joined through 1 at 25 dB and through 2 at 15 dB. */
    static Bench diamond(long seed, String... settings) {
        return new Bench(seed, settings)
                .addMany(4)
                .link(0, 1, 25)
                .link(1, 3, 25)
                .link(0, 2, 15)
                .link(2, 3, 15);
    }

    /** The UEs that relayed voice from a time on. */
    static List<Integer> voiceRelays(Bench bench, long fromUs) {
        return bench.sent.stream()
                .filter(frame -> frame.atUs() >= fromUs)
                .map(Bench.Sent::packet)
                .filter(packet -> packet.role() == Role.VOICE && packet.isRelayed())
                .map(Packet::sender)
                .distinct()
                .toList();
    }

    static Map<String, String> stateOf(Bench bench, int ue) {
        return bench.handset(ue).relay().describe(String::valueOf);
    }
}
