package org.talkaround.scenario.trace;

import org.talkaround.core.motion.Point;
import org.talkaround.scenario.text.Words;

/** Puts WGS 84 places on the plane that touches the ellipsoid at an origin: x is east and y is north, in metres. */
final class Projection {
    private static final double EQUATOR_METRES = 6_378_137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    private final double latitude;
    private final double longitude;
    private final double sine;
    private final double cosine;

    Projection(double latitude, double longitude) {
        this.latitude = latitude;
        this.longitude = longitude;
        sine = StrictMath.sin(StrictMath.toRadians(latitude));
        cosine = StrictMath.cos(StrictMath.toRadians(latitude));
    }

    /** East, north and up of a place on the ellipsoid; up is how far the Earth has curved away, so never positive. */
    Point of(double placeLatitude, double placeLongitude) {
        double placeSine = StrictMath.sin(StrictMath.toRadians(placeLatitude));
        double fromAxis = normalMetres(placeSine) * StrictMath.cos(StrictMath.toRadians(placeLatitude));
        double turn = StrictMath.toRadians(placeLongitude - longitude);
        double outward = fromAxis * StrictMath.cos(turn) - normalMetres(sine) * cosine;
        double poleward =
                (1 - ECCENTRICITY_SQUARED) * (normalMetres(placeSine) * placeSine - normalMetres(sine) * sine);
        return new Point(
                fromAxis * StrictMath.sin(turn),
                cosine * poleward - sine * outward,
                cosine * outward + sine * poleward);
    }

    /** The share by which the plane shortens a step away from the origin, at that distance from it. */
    static double shrinkageAt(double metres) {
        return 1 - StrictMath.cos(metres / EQUATOR_METRES);
    }

    /** The radius of curvature in the prime vertical. */
    private static double normalMetres(double sineOfLatitude) {
        return EQUATOR_METRES / StrictMath.sqrt(1 - ECCENTRICITY_SQUARED * sineOfLatitude * sineOfLatitude);
    }

    @Override
    public String toString() {
        return Words.plain(latitude) + ", " + Words.plain(longitude);
    }
}
