package org.talkaround.actors.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talkaround.actors.partition.Transcript;

/** A handset does not keep growing when the same round is played again and again. */
final class BoundedState implements Invariant {
    static final int ROUNDS = 16;

    /** Counters and times take a byte more now and then; an entry left behind in a table takes at least this many. */
    private static final int LEAK_BYTES = 4;

    @Override
    public Optional<String> breach(Transcript run) {
        List<List<Integer>> sizes = run.stateBytes();
        for (int ue = 0; sizes.size() >= ROUNDS && ue < sizes.get(0).size(); ue++) {
            List<Integer> bytes = new ArrayList<>();
            for (List<Integer> round : sizes) {
                bytes.add(round.get(ue));
            }
            if (IntStream.range(1, bytes.size()).allMatch(i -> bytes.get(i) - bytes.get(i - 1) >= LEAK_BYTES)) {
                return Optional.of(run.id(ue) + " grows in every round: " + bytes + " bytes");
            }
        }
        return Optional.empty();
    }
}
