package org.talkaround.actors.exchange;

import java.time.Duration;

/** What the actor of a run, or of a node's share of it, can be sent. */
public interface Mail {
    /** Once a second. */
    enum Tick implements Mail {
        INSTANCE;

        public static final Duration INTERVAL = Duration.ofSeconds(1);
    }
}
