package org.talkaround.radio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.motion.Point;

/** The reception rule written plainly: every transmission against every UE, with no index, reach or short cut. */
final class ReferenceMedium {
    private final RandomWorld world;
    private final RadioSettings radio;
    private final LinkBudget budget;

    ReferenceMedium(RandomWorld world) {
        this.world = world;
        this.radio = world.radio;
        this.budget = new LinkBudget(radio.withBuildings(Buildings.NONE), world.seed);
    }

    /** In order of receiver, slot and sender. */
    List<Outcome> resolve(long nowUs, Point[] places, List<Transmission> transmissions) {
        List<Transmission> air = new ArrayList<>(transmissions);
        air.sort(Comparator.comparingInt(Transmission::slot)
                .thenComparingInt(sent -> sent.frame().sender()));
        List<Outcome> outcomes = new ArrayList<>();
        for (int ue = 0; ue < places.length; ue++) {
            double[] marginsDb = new double[air.size()];
            for (int i = 0; i < air.size(); i++) {
                marginsDb[i] = marginDb(nowUs, air.get(i), ue, places[ue]);
            }
            for (int i = 0; i < air.size(); i++) {
                if (marginsDb[i] > Double.NEGATIVE_INFINITY
                        && world.accepts(ue, air.get(i).frame().address())) {
                    Loss loss = loss(ue, i, air, marginsDb);
                    outcomes.add(new Outcome(ue, air.get(i), loss, loss == null ? marginsDb[i] : Double.NaN));
                }
            }
        }
        return outcomes;
    }

    private double marginDb(long nowUs, Transmission sent, int ue, Point place) {
        int sender = sent.frame().sender();
        Double stated = world.statedMarginDb(nowUs, sender, ue);
        Point origin = new Point(sent.x(), sent.y(), sent.z());
        double linkDb = stated != null
                ? stated
                : budget.marginDb(sender, origin, ue, place)
                        - BuildingsTest.plainLossDb(radio.buildings().outlines(), origin, place);
        if (sender == ue || linkDb + radio.thresholdDb() < -radio.cutoffDb()) {
            return Double.NEGATIVE_INFINITY;
        }
        boolean spreads = stated == null && radio.propagation() instanceof PathLoss;
        return spreads ? linkDb - 10 * StrictMath.log10(sent.width()) : linkDb;
    }

    private @Nullable Loss loss(int ue, int index, List<Transmission> air, double[] marginsDb) {
        if (world.isOff(ue)) {
            return Loss.SWITCHED_OFF;
        }
        if (marginsDb[index] < 0) {
            return Loss.TOO_WEAK;
        }
        if (!radio.collisions()) {
            return null;
        }
        Transmission wanted = air.get(index);
        double noiseAndInterference = wanted.width();
        for (int i = 0; i < air.size(); i++) {
            Transmission other = air.get(i);
            if (i == index || other.slot() != wanted.slot()) {
                continue;
            }
            if (other.frame().sender() == ue) {
                return Loss.HALF_DUPLEX;
            }
            int shared = Math.min(wanted.subchannel() + wanted.width(), other.subchannel() + other.width())
                    - Math.max(wanted.subchannel(), other.subchannel());
            noiseAndInterference += shared > 0 ? shared * overNoise(marginsDb[i]) : 0;
        }
        double sinrDb = 10 * StrictMath.log10(wanted.width() * overNoise(marginsDb[index]) / noiseAndInterference);
        return sinrDb >= radio.thresholdDb() ? null : Loss.COLLISION;
    }

    private double overNoise(double marginDb) {
        return StrictMath.pow(10, (marginDb + radio.thresholdDb()) / 10);
    }
}
