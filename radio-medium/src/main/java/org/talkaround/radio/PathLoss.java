package org.talkaround.radio;

/** A physical model. Its loss grows with distance, which is what bounds a signal's reach. */
sealed interface PathLoss extends Propagation permits LogDistance, TwoRay, OkumuraHata, Outdoor3gpp {
    /** The median loss at 10^logMetres metres. */
    double lossDb(double logMetres, boolean lineOfSight);

    /** Whether a pair with this uniform draw has line of sight. Most models do not tell the two cases apart. */
    default boolean hasLineOfSight(double metresSquared, double draw) {
        return true;
    }
}
