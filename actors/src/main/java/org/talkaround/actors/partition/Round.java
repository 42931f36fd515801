package org.talkaround.actors.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.talkaround.core.Frame;
import org.talkaround.radio.Loss;
import org.talkaround.radio.Medium;
import org.talkaround.radio.Transmission;

/** The turns of one window in one partition. It takes the medium's verdicts, and is used again for the next window. */
final class Round implements Medium.Listener {
    private static final int NO_TURN = -1;

    private final Partition partition;
    private final Bookkeeper books;
    private final boolean repeated;
    private final ArrayList<Turn> turns = new ArrayList<>();
    private final int[] turnIndex;
    private final BitSet withoutRadio = new BitSet(0);
    private int size;
    private long window;
    private long endUs;

    Round(Partition partition, int ues, Bookkeeper books) {
        this.partition = partition;
        this.books = books;
        repeated = partition.setup().radio().repetitions() > 1;
        turnIndex = new int[ues];
        Arrays.fill(turnIndex, NO_TURN);
        for (int local = 0; local < ues; local++) {
            withoutRadio.set(
                    local, !partition.stations().get(local).handset.profile().hasRadio());
        }
    }

    void begin(long window, long endUs) {
        for (int i = 0; i < size; i++) {
            turnIndex[turns.get(i).local] = NO_TURN;
        }
        // Switching on gives every UE a turn at once; that many need not be kept.
        if (turns.size() > 4 * size + 64 && window % 256 == 0) {
            turns.subList(turns.size() / 2, turns.size()).clear();
        }
        size = 0;
        this.window = window;
        this.endUs = endUs;
    }

    Turn turnOf(int local) {
        if (turnIndex[local] == NO_TURN) {
            if (size == turns.size()) {
                turns.add(new Turn(partition));
            }
            turns.get(size).begin(local, window, endUs);
            turnIndex[local] = size++;
        }
        return turns.get(turnIndex[local]);
    }

    long window() {
        return window;
    }

    int size() {
        return size;
    }

    Turn turn(int index) {
        return turns.get(index);
    }

    /** The failure of the lowest-numbered UE, so that a run in one partition always reports the same. */
    Optional<Turn> firstFailed() {
        Turn first = null;
        for (int i = 0; i < size; i++) {
            Turn turn = turns.get(i);
            if (turn.failure != null && (first == null || turn.local < first.local)) {
                first = turn;
            }
        }
        return Optional.ofNullable(first);
    }

    @Override
    public void received(int local, Transmission transmission, double marginDb) {
        if (withoutRadio.get(local)) {
            return;
        }
        books.received(window, local, transmission, marginDb);
        Turn turn = turnOf(local);
        if (!repeated || !turn.holds(transmission.frame())) {
            turn.arrive(transmission.frame(), partition.setup().slotEndUs(window, transmission.slot()), marginDb);
        }
    }

    @Override
    public void lost(int local, Transmission transmission, Loss reason) {
        if (!withoutRadio.get(local)) {
            books.lost(window, local, transmission, reason);
        }
    }

    @Override
    public void probed(int local, Frame probe) {
        if (!withoutRadio.get(local)) {
            turnOf(local).arrive(probe, partition.setup().period().startUs(window), 0);
        }
    }
}
