package org.talkaround.scenario.mobility;

import org.talkaround.core.motion.Walk;

/** A way of moving, with its settings. Immutable plain data. */
public interface MobilityModel {
    /** Any draws are keyed by the seed and the hash of the id. */
    Walk walk(long seed, String id);
}
