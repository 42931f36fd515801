package org.talkaround.actors.checkpoint;

import org.talkaround.results.Ledger;
import org.talkaround.results.capture.Capture;
import org.talkaround.results.files.ResultFiles;

/**
 * The run's own part of a checkpoint.
 *
 * @param window the first that has not been run
 * @param commands how many of the logged commands the partitions have been given
 */
public record RunState(
        long window,
        Ledger ledger,
        ResultFiles.Mark mark,
        boolean withEvents,
        Capture capture,
        int commands,
        Effort effort) {
    /** What the run has taken so far. */
    public record Effort(double wallSeconds, int mostNodes, int recoveries, int checkpoints) {
        public static final Effort NONE = new Effort(0, 0, 0, 0);
    }
}
