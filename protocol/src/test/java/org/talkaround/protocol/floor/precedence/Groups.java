package org.talkaround.protocol.floor.precedence;

import com.google.protobuf.MessageLite;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talkaround.protocol.Bench;

/** Groups without relays, where one hop makes the turn delay D three periods: 120 ms. */
final class Groups {
    private Groups() {}

    /** UEs with the given priorities and no links yet. */
    static Bench of(long seed, List<Integer> priorities, String... settings) {
        Bench bench = new Bench(
                seed,
                Stream.concat(Stream.of("relay.scheme=none"), Stream.of(settings))
                        .toArray(String[]::new));
        priorities.forEach(priority -> bench.add(List.of(Bench.GROUP), priority, 0));
        return bench;
    }

    static Bench inRange(int ues, String... settings) {
        return of(1, Collections.nCopies(ues, 0), settings).linkAll(30);
    }

    static <M extends MessageLite> List<M> bodies(Bench bench, Class<M> type) {
        return bench.sent(type).stream()
                .map(frame -> type.cast(frame.packet().body()))
                .toList();
    }

    static List<Integer> talkers(Bench bench, int ues) {
        return IntStream.range(0, ues)
                .filter(ue -> bench.handset(ue).isTalking())
                .boxed()
                .toList();
    }
}
