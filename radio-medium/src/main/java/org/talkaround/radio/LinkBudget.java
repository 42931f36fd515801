package org.talkaround.radio;

import org.talkaround.core.Hashing;
import org.talkaround.core.motion.Point;

/**
 * A link's margin from where its ends are. Line of sight and shadowing are hashes of the seed and the pair, so they are
 * the same in both directions and on every node. Immutable.
 */
public final class LinkBudget {
    /** The margin of a link that does not exist, or that is under the cut-off. */
    static final double UNHEARD = Double.NEGATIVE_INFINITY;

    private final Propagation propagation;
    private final Buildings buildings;
    private final long key;
    private final double losslessMarginDb;
    private final double cutoffMarginDb;
    private final double shadowingDb;
    private final double reachMetres;
    private final double obstructedReachSquared;

    public LinkBudget(RadioSettings radio, long seed) {
        propagation = radio.propagation();
        buildings = radio.buildings();
        key = Hashing.with(Hashing.of("link"), seed);
        losslessMarginDb = radio.marginOfLossDb(0);
        cutoffMarginDb = radio.cutoffMarginDb();
        shadowingDb = radio.shadowingDb();
        if (propagation instanceof PathLoss model) {
            double bearableLossDb = losslessMarginDb - cutoffMarginDb + Shadowing.LARGEST_DEVIATE * shadowingDb;
            double obstructedMetres = metresAtLoss(model, bearableLossDb, false);
            reachMetres = Math.max(obstructedMetres, metresAtLoss(model, bearableLossDb, true));
            obstructedReachSquared = obstructedMetres * obstructedMetres;
        } else {
            reachMetres = propagation instanceof Propagation.Disc disc ? disc.rangeMetres() : 0;
            obstructedReachSquared = 0;
        }
    }

    /** The furthest distance at which a signal can be above the cut-off; 0 for the table model. */
    public double reachMetres() {
        return reachMetres;
    }

    /** Decibels above sensitivity for a frame of one subchannel; negative infinity where the model gives no link. */
    public double marginDb(int from, Point a, int to, Point b) {
        double metresSquared = squared(a.x() - b.x(), a.y() - b.y(), a.z() - b.z());
        return marginDb(from, to, metresSquared, Double.POSITIVE_INFINITY) - buildings.lossDb(a, b);
    }

    /** The same margin before walls, or {@link #UNHEARD} under the cut-off, which distance alone mostly settles. */
    double heardMarginDb(int from, int to, double metresSquared) {
        if (metresSquared > reachMetres * reachMetres) {
            return UNHEARD;
        }
        double marginDb = marginDb(from, to, metresSquared, obstructedReachSquared);
        return marginDb < cutoffMarginDb ? UNHEARD : marginDb;
    }

    boolean hasWalls() {
        return !buildings.isEmpty();
    }

    /** What the walls between two places leave of a heard margin. They only take away, so the reach still holds. */
    double behindWallsDb(double openMarginDb, Point a, Point b) {
        double marginDb = openMarginDb - buildings.lossDb(a, b);
        return marginDb < cutoffMarginDb ? UNHEARD : marginDb;
    }

    static double squared(double dx, double dy, double dz) {
        return dx * dx + dy * dy + dz * dz;
    }

    /** The one place where distance becomes loss. */
    private double marginDb(int from, int to, double metresSquared, double ignoreObstructedBeyondSquared) {
        if (propagation instanceof Propagation.Disc disc) {
            return metresSquared <= reachMetres * reachMetres ? disc.marginDb() : UNHEARD;
        }
        if (!(propagation instanceof PathLoss model)) {
            return UNHEARD;
        }
        long pair = Hashing.mix(key ^ Hashing.mix((long) Math.min(from, to) << Integer.SIZE | Math.max(from, to)));
        boolean lineOfSight = model.hasLineOfSight(metresSquared, Hashing.toUnit(pair));
        if (!lineOfSight && metresSquared > ignoreObstructedBeyondSquared) {
            return UNHEARD;
        }
        double lossDb = model.lossDb(0.5 * Logarithms.log10(metresSquared), lineOfSight);
        if (shadowingDb > 0) {
            lossDb += shadowingDb * Shadowing.deviate(Hashing.toUnit(Hashing.mix(pair)));
        }
        return losslessMarginDb - lossDb;
    }

    /** Bisects, and stops early enough that the answer errs on the far side by more than any rounding. */
    private static double metresAtLoss(PathLoss model, double lossDb, boolean lineOfSight) {
        double logNear = -3;
        double logFar = 100;
        double tolerance = 1e-9;
        while (logFar - logNear > tolerance) {
            double logMiddle = (logNear + logFar) / 2;
            if (model.lossDb(logMiddle, lineOfSight) > lossDb) {
                logFar = logMiddle;
            } else {
                logNear = logMiddle;
            }
        }
        return Logarithms.exp10(logFar + tolerance);
    }
}
