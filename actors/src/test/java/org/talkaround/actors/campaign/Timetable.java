package org.talkaround.actors.campaign;

import java.util.List;
import java.util.stream.LongStream;
import org.talkaround.core.api.Time;
import org.talkaround.scenario.Scenario;

/** The parts of a round, in milliseconds from its start: trouble, healing, quiet, and one last press. */
final class Timetable {
    static final int TROUBLE_ENDS_MS = 10_000;
    static final int HEALED_MS = 13_000;

    /** By now every bridge, rank and neighbour from before the healing has expired. */
    static final int QUIET_MS = 50_000;

    static final int LAST_PRESS_MS = 60_000;
    static final int LAST_HOLD_MS = 3_000;
    static final int ROUND_MS = 65_000;

    private Timetable() {}

    static boolean isQuiet(long atUs) {
        long inRoundMs = atUs / Time.MILLISECOND % ROUND_MS;
        return inRoundMs >= QUIET_MS && inRoundMs < LAST_PRESS_MS;
    }

    /** The time of each round's last press, which is also the end of its quiet. */
    static List<Long> lastPressesUs(Scenario scenario) {
        return LongStream.iterate(
                        LAST_PRESS_MS * Time.MILLISECOND,
                        atUs -> atUs < scenario.durationUs(),
                        atUs -> atUs + ROUND_MS * Time.MILLISECOND)
                .boxed()
                .toList();
    }
}
