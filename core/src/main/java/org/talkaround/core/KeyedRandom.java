package org.talkaround.core;

import org.talkaround.core.api.Draws;

/** A SplitMix64 stream of its own for each (seed, subject, purpose), so that one user's draws never move another's. */
public final class KeyedRandom implements Draws {
    private long state;

    /** The subject is a UE's number, or the hash of its name where the draws must outlast edits to the list of UEs. */
    public KeyedRandom(long seed, long subject, String purpose) {
        state = Hashing.with(Hashing.with(Hashing.of(purpose), seed), subject);
    }

    public long nextLong() {
        state += Hashing.GOLDEN_GAMMA;
        return Hashing.mix(state);
    }

    @Override
    public double uniform() {
        return Hashing.toUnit(nextLong());
    }

    @Override
    public long between(long min, long max) {
        if (max < min) {
            throw new IllegalArgumentException("no number lies from " + min + " to " + max);
        }
        return min + (nextLong() >>> 1) % (max - min + 1);
    }

    @Override
    public double exponential(double mean) {
        return -mean * StrictMath.log(1 - uniform());
    }

    @Override
    public double gaussian() {
        return StrictMath.sqrt(2 * exponential(1)) * StrictMath.cos(2 * Math.PI * uniform());
    }
}
