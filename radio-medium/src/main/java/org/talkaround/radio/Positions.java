package org.talkaround.radio;

import java.util.Arrays;
import org.talkaround.core.motion.Leg;
import org.talkaround.core.motion.Point;
import org.talkaround.core.motion.Track;

/** Where a partition's UEs are at one instant, each worked out only when first asked for. */
final class Positions {
    private final Track[] tracks;
    private final Leg[] legs;
    private final long[] knownAtUs;
    private final double[] coordinates;
    private long nowUs;

    Positions(Track[] tracks) {
        this.tracks = tracks;
        legs = new Leg[tracks.length];
        knownAtUs = new long[tracks.length];
        coordinates = new double[3 * tracks.length];
        Arrays.fill(knownAtUs, -1);
    }

    void advanceTo(long timeUs) {
        nowUs = timeUs;
    }

    double metresSquared(int local, Transmission from) {
        if (knownAtUs[local] != nowUs) {
            locate(local);
        }
        int at = 3 * local;
        return LinkBudget.squared(
                from.x() - coordinates[at], from.y() - coordinates[at + 1], from.z() - coordinates[at + 2]);
    }

    Point of(int local) {
        if (knownAtUs[local] != nowUs) {
            locate(local);
        }
        return new Point(coordinates[3 * local], coordinates[3 * local + 1], coordinates[3 * local + 2]);
    }

    private void locate(int local) {
        Leg leg = legs[local];
        if (leg == null || leg.endUs() <= nowUs) {
            leg = tracks[local].legAt(nowUs);
            legs[local] = leg;
        }
        coordinates[3 * local] = leg.xAt(nowUs);
        coordinates[3 * local + 1] = leg.yAt(nowUs);
        coordinates[3 * local + 2] = leg.zAt(nowUs);
        knownAtUs[local] = nowUs;
    }
}
