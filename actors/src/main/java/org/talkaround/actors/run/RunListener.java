package org.talkaround.actors.run;

/** Is told how a run is going, on the thread that conducts it. */
public interface RunListener {
    RunListener SILENT = new RunListener() {};

    default void reached(long virtualUs) {}
}
