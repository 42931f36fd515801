package org.talkaround.protocol.api;

import java.util.List;
import org.talkaround.core.api.Settings;

/** Registers a way of deciding who may talk. */
public interface FloorScheme extends Scheme {
    /** Reads its keys of the scenario's {@code floor} mapping. */
    Plan configure(Settings floor, Network network);

    /** The scheme with its settings, as plain data: it is sent to every node. */
    interface Plan {
        /** Called for each group of a UE, each time that it is switched on. */
        Floor newFloor(UeProfile ue, int group);

        /** The plan for a scenario with these UEs, in order, for a scheme that is configured with who does what. */
        default Plan withUes(List<UeProfile> ues) {
            return this;
        }
    }
}
