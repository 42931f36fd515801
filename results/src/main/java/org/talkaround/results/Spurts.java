package org.talkaround.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.talkaround.core.api.Time;
import org.talkaround.protocol.handset.Occurrence;
import org.talkaround.protocol.handset.Outcome;

/** The presses of a run: their figures, and their rows, which are given out in the order of pressing. */
public final class Spurts {
    private final long[] outcomes = new long[Outcome.values().length];
    private final Distribution accessTime = new Distribution();
    private final TreeMap<Long, Integer> openByTime = new TreeMap<>();
    private final ArrayList<Occurrence.Spurt> waiting = new ArrayList<>();

    void pressed(long atUs) {
        openByTime.merge(atUs, 1, Integer::sum);
    }

    void settled(Occurrence.Spurt spurt) {
        openByTime.computeIfPresent(spurt.pressedUs(), (atUs, open) -> open == 1 ? null : open - 1);
        outcomes[spurt.outcome().ordinal()]++;
        if (spurt.grantedUs() != Time.NEVER) {
            accessTime.record(spurt.grantedUs() - spurt.pressedUs());
        }
        waiting.add(spurt);
    }

    /** The rows that no open press comes before. */
    List<Occurrence.Spurt> takeRows() {
        long firstOpenUs = openByTime.isEmpty() ? Time.NEVER : openByTime.firstKey();
        List<Occurrence.Spurt> rows = waiting.stream()
                .filter(spurt -> spurt.pressedUs() < firstOpenUs)
                .sorted(Comparator.comparingLong(Occurrence.Spurt::pressedUs).thenComparingInt(Occurrence.Spurt::ue))
                .toList();
        waiting.removeIf(spurt -> spurt.pressedUs() < firstOpenUs);
        return rows;
    }

    public long count(Outcome outcome) {
        return outcomes[outcome.ordinal()];
    }

    public long presses() {
        return Arrays.stream(outcomes).sum();
    }

    /** From the press to the floor, for the presses that got it. */
    public Distribution accessTime() {
        return accessTime;
    }
}
