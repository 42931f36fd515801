package org.talkaround.scenario.trace;

import java.util.List;
import org.talkaround.scenario.yaml.Section;

/** Tells degrees from metres. */
final class Places {
    private static final String DEGREES = "degrees";

    private Places() {}

    /** Whether x and y are longitude and latitude, by the entry's key or else by what the file shows. */
    static boolean areDegrees(Section entry, boolean fileSaysSo) {
        return entry.choice("coordinates", fileSaysSo ? DEGREES : "metres", List.of("metres", DEGREES))
                .equals(DEGREES);
    }

    static boolean isOnEarth(double longitude, double latitude) {
        return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
    }

    /** A receiver that has no fix reports 0, 0. */
    static boolean isNoFix(double longitude, double latitude) {
        return longitude == 0 && latitude == 0;
    }
}
