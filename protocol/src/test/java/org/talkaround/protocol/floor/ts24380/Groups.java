package org.talkaround.protocol.floor.ts24380;

import com.google.protobuf.MessageLite;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talkaround.protocol.Bench;

/** Groups without relays, so that every timer has the standard's own value. */
final class Groups {
    private Groups() {}

    /** UEs with the given priorities and no links yet. */
    static Bench of(long seed, List<Integer> priorities, String... settings) {
        Bench bench = new Bench(
                seed,
                Stream.concat(Stream.of("floor.scheme=ts24380", "relay.scheme=none"), Stream.of(settings))
                        .toArray(String[]::new));
        priorities.forEach(priority -> bench.add(List.of(Bench.GROUP), priority, 0));
        return bench;
    }

    static Bench inRange(int ues, String... settings) {
        return of(1, Collections.nCopies(ues, 0), settings).linkAll(30);
    }

    static List<Long> madeAtUs(Bench bench, Class<? extends MessageLite> type) {
        return bench.sent(type).stream().map(frame -> frame.packet().bornUs()).toList();
    }

    static List<String> described(Bench bench, int ues, String label) {
        return IntStream.range(0, ues)
                .mapToObj(ue -> bench.handset(ue)
                        .floor(Bench.GROUP)
                        .describe(other -> "ue" + other)
                        .getOrDefault(label, ""))
                .toList();
    }
}
