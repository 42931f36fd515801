package org.talkaround.core.motion;

import org.talkaround.core.api.Time;

/** Straight movement from {@code startUs} up to but excluding {@code endUs}, in metres and metres a microsecond. */
public record Leg(long startUs, long endUs, double x, double y, double z, double vx, double vy, double vz) {
    public static Leg standing(Point at, long startUs, long endUs) {
        return new Leg(startUs, endUs, at.x(), at.y(), at.z(), 0, 0, 0);
    }

    public static Leg between(Point from, long startUs, Point to, long endUs) {
        double us = (double) Math.max(1, endUs - startUs);
        return new Leg(
                startUs,
                endUs,
                from.x(),
                from.y(),
                from.z(),
                (to.x() - from.x()) / us,
                (to.y() - from.y()) / us,
                (to.z() - from.z()) / us);
    }

    /** The leg that ends on arrival. An infinite speed makes a leg of no length: a jump. */
    public static Leg towards(Point from, long startUs, Point to, double metresPerSecond) {
        // The bound keeps a crawl from overflowing; such a leg outlasts every run.
        long travelUs = Math.min(Time.ofSeconds(from.distanceTo(to) / metresPerSecond), Time.NEVER / 4);
        return between(from, startUs, to, startUs + travelUs);
    }

    public double xAt(long timeUs) {
        return x + vx * (double) (timeUs - startUs);
    }

    public double yAt(long timeUs) {
        return y + vy * (double) (timeUs - startUs);
    }

    public double zAt(long timeUs) {
        return z + vz * (double) (timeUs - startUs);
    }

    public Point at(long timeUs) {
        return new Point(xAt(timeUs), yAt(timeUs), zAt(timeUs));
    }

    public boolean isStill() {
        return vx == 0 && vy == 0 && vz == 0;
    }

    public Leg endingAt(long timeUs) {
        return new Leg(startUs, timeUs, x, y, z, vx, vy, vz);
    }
}
