package org.talkaround.scenario.trace;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.motion.Point;
import org.talkaround.scenario.text.Words;
import org.talkaround.scenario.yaml.Section;
import org.talkaround.scenario.yaml.Value;

/** The place on Earth that is [0, 0, 0] for all of a scenario's traces. What is not given, the first point gives. */
final class Origin {
    private static final double NOTABLE_METRES = 200_000;
    private static final int FURTHEST_KILOMETRES = 2_000;

    private @Nullable Projection projection;
    private double altitude = Double.NaN;
    private double furthestMetres;

    Origin(Section top) {
        if (top.has("origin")) {
            List<Value> parts = top.value("origin")
                    .items("[latitude, longitude] in degrees, or [latitude, longitude, altitude]", 2, 3);
            projection =
                    new Projection(parts.get(0).number(-90, 90), parts.get(1).number(-180, 180));
            altitude = parts.size() == 3 ? parts.get(2).metres() : Double.NaN;
        }
    }

    /** Turns the recording's degrees into metres. */
    void project(Recording recording, Value trace) {
        furthestMetres = 0;
        recording.nodes.forEach((id, node) -> node.replacePlaces(place -> metresOf(place, id, trace)));
        recording.remarks.add("degrees, with origin [" + projection
                + (Double.isNaN(altitude) ? "" : ", " + Words.plain(altitude)) + "]");
        if (furthestMetres > NOTABLE_METRES) {
            recording.remarks.add(String.format(
                    Locale.ROOT,
                    "up to %.0f km from the origin, where distances shrink by up to %.2f%%",
                    furthestMetres / 1000,
                    100 * Projection.shrinkageAt(furthestMetres)));
        }
    }

    private Point metresOf(Point degrees, String id, Value trace) {
        if (projection == null) {
            projection = new Projection(degrees.y(), degrees.x());
        }
        if (Double.isNaN(altitude)) {
            altitude = degrees.z();
        }
        Point place = projection.of(degrees.y(), degrees.x());
        furthestMetres = Math.max(furthestMetres, place.distanceTo(Point.ORIGIN));
        if (furthestMetres > FURTHEST_KILOMETRES * 1000.0) {
            throw trace.problem("node " + Words.quote(id) + " is at latitude " + Words.plain(degrees.y())
                    + ", longitude " + Words.plain(degrees.x()) + ", over the limit of " + FURTHEST_KILOMETRES
                    + " km from the origin [" + projection
                    + "]; correct that point, or set origin: [LATITUDE, LONGITUDE]");
        }
        return new Point(place.x(), place.y(), degrees.z() - altitude);
    }
}
