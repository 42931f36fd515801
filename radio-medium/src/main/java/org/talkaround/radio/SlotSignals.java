package org.talkaround.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The signals of one slot in the canonical order, by sender, with a bit set for each subchannel of those that use it. */
final class SlotSignals {
    private static final Comparator<Signal> BY_SENDER = Comparator.comparingInt(Signal::sender);

    private final List<Signal> signals = new ArrayList<>();
    private final int subchannels;
    private long[] users = new long[0];
    private int words;

    SlotSignals(int subchannels) {
        this.subchannels = subchannels;
    }

    void add(Signal signal) {
        signals.add(signal);
    }

    void clear() {
        signals.clear();
    }

    int size() {
        return signals.size();
    }

    Signal get(int index) {
        return signals.get(index);
    }

    /** To be called between the last {@link #add} and the first look. */
    void arrange() {
        signals.sort(BY_SENDER);
        words = (signals.size() + Long.SIZE - 1) / Long.SIZE;
        if (users.length < words * subchannels) {
            users = new long[2 * words * subchannels];
        }
        Arrays.fill(users, 0, words * subchannels, 0);
        for (int index = 0; index < signals.size(); index++) {
            Transmission transmission = signals.get(index).transmission();
            int first = index / Long.SIZE * subchannels + transmission.subchannel();
            for (int at = first; at < first + transmission.width(); at++) {
                users[at] |= 1L << index;
            }
        }
    }

    /** Lists, in order, the other signals that share a subchannel with one and could meet it at some receiver. */
    void findRivals(Signal wanted, double reachMetres, List<Signal> out) {
        out.clear();
        Transmission own = wanted.transmission();
        // A little over twice the reach, against rounding.
        double apartSquared = 4.001 * reachMetres * reachMetres;
        for (int word = 0; word < words; word++) {
            long sharing = 0;
            int first = word * subchannels + own.subchannel();
            for (int at = first; at < first + own.width(); at++) {
                sharing |= users[at];
            }
            for (; sharing != 0; sharing &= sharing - 1) {
                Signal rival = signals.get(word * Long.SIZE + Long.numberOfTrailingZeros(sharing));
                Transmission other = rival.transmission();
                boolean mayMeet = wanted.overrides() != null
                        || rival.overrides() != null
                        || LinkBudget.squared(own.x() - other.x(), own.y() - other.y(), 0) <= apartSquared;
                if (mayMeet && rival.sender() != wanted.sender()) {
                    out.add(rival);
                }
            }
        }
    }
}
