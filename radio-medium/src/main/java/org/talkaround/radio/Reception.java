package org.talkaround.radio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.motion.Point;

/** The physics at a partition's receivers: how strongly a signal arrives, and whether it survives those that overlap it. */
final class Reception {
    private final LinkBudget budget;
    private final int[] ues;
    private final @Nullable Positions positions;
    private final double thresholdRatio;
    private final List<Signal> rivals = new ArrayList<>();
    private boolean rivalsKnown;

    /** Without positions, only overrides are heard. */
    Reception(RadioSettings radio, LinkBudget budget, int[] ues, @Nullable Positions positions) {
        this.budget = budget;
        this.ues = ues;
        this.positions = positions;
        thresholdRatio = Logarithms.ratioOf(radio.thresholdDb());
    }

    /** The margin on each of the signal's subchannels, or {@link LinkBudget#UNHEARD}. */
    double marginDb(Signal signal, int local) {
        Links overrides = signal.overrides();
        if (overrides != null) {
            int index = overrides.indexOf(local);
            if (index >= 0) {
                return overrides.marginDb(index);
            }
        }
        if (positions == null) {
            return LinkBudget.UNHEARD;
        }
        Transmission sent = signal.transmission();
        double marginDb = budget.heardMarginDb(signal.sender(), ues[local], positions.metresSquared(local, sent));
        if (budget.hasWalls() && marginDb != LinkBudget.UNHEARD) {
            marginDb = budget.behindWallsDb(marginDb, new Point(sent.x(), sent.y(), sent.z()), positions.of(local));
        }
        return marginDb - signal.spreadingDb();
    }

    /** To be called before {@link #collides} is asked about another signal. */
    void forgetRivals() {
        rivalsKnown = false;
    }

    /**
     * Whether signal / (noise + interference), each summed over the frame's subchannels, falls under the threshold.
     * Powers are in units of the sensitivity, in which the noise is 1 / threshold.
     */
    boolean collides(Signal wanted, SlotSignals slot, int local, double marginDb) {
        if (!rivalsKnown) {
            slot.findRivals(wanted, budget.reachMetres(), rivals);
            rivalsKnown = true;
        }
        if (rivals.isEmpty()) {
            return false;
        }
        double bearable =
                (Logarithms.ratioOf(marginDb) - 1) * wanted.transmission().width();
        double interference = 0;
        for (int i = 0; i < rivals.size(); i++) {
            Signal rival = rivals.get(i);
            double rivalDb = marginDb(rival, local);
            if (rivalDb != LinkBudget.UNHEARD) {
                int shared = Long.bitCount(rival.subchannelMask() & wanted.subchannelMask());
                interference += Logarithms.ratioOf(rivalDb) * shared;
                if (interference * thresholdRatio > bearable) {
                    return true;
                }
            }
        }
        return false;
    }
}
