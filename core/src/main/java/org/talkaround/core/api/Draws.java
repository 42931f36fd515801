package org.talkaround.core.api;

/** Random numbers that are the same in every run of one scenario and seed, on any machine. */
public interface Draws {
    /** Uniform in [0, 1). */
    double uniform();

    /** Uniform among the whole numbers from {@code min} to {@code max}, both included. */
    long between(long min, long max);

    double exponential(double mean);

    /** Normal, with mean 0 and deviation 1. */
    double gaussian();
}
