package org.talkaround.protocol.floor.arbitrated;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.talkaround.protocol.floor.FloorContract;

/** With an arbitrator there is no contention time: on a clean channel two talkers never overlap. */
class ArbitratedContractTest {
    @Nested
    class Initiator extends FloorContract {
        Initiator() {
            super("initiator", 0, false);
        }
    }

    @Nested
    class RelayServer extends FloorContract {
        RelayServer() {
            super("relay-server", 0, false);
        }
    }

    @Nested
    class Ranked extends FloorContract {
        Ranked() {
            super("ranked", 0, true);
        }
    }

    @Nested
    class Harmonized extends FloorContract {
        Harmonized() {
            super("harmonized", 0, true);
        }
    }

    @Nested
    class HarmonizedFollowingTheTalker extends FloorContract {
        HarmonizedFollowingTheTalker() {
            super("harmonized", 0, true);
        }

        @Override
        protected List<String> settings() {
            return List.of("floor.follow_talker=true");
        }
    }
}
