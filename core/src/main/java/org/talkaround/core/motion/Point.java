package org.talkaround.core.motion;

/** A place, in metres; z is the height of the ground or floor that the user stands on. */
public record Point(double x, double y, double z) {
    public static final Point ORIGIN = new Point(0, 0, 0);

    public double distanceTo(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    public Point plus(Point shift) {
        return new Point(x + shift.x, y + shift.y, z + shift.z);
    }

    /** The place that a share of the straight way, from 0 to 1, leads to. */
    public Point partWayTo(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
    }
}
