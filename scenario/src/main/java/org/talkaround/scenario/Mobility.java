package org.talkaround.scenario;

import org.talkaround.core.motion.Point;
import org.talkaround.core.motion.Track;
import org.talkaround.scenario.mobility.MobilityModel;

/** How a UE moves until the script orders otherwise. Immutable plain data, which several UEs may share. */
public interface Mobility {
    /** The track depends on the seed and the UE's id alone, so that no edit elsewhere in the scenario moves it. */
    Track track(long seed, String id);

    /** False only while a trace says that the UE is absent. */
    default boolean isPresentAt(long timeUs) {
        return true;
    }

    /** Stays at one place. */
    record Fixed(Point position) implements Mobility {
        @Override
        public Track track(long seed, String id) {
            return new Track(position);
        }
    }

    /** Follows a mobility model or a trace. */
    record Modelled(MobilityModel model) implements Mobility {
        @Override
        public Track track(long seed, String id) {
            return new Track(model.walk(seed, id));
        }
    }
}
