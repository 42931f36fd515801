package org.talkaround.actors.run;

/** Is told how a run is going, on the thread that conducts it. */
public interface RunListener {
    RunListener SILENT = new RunListener() {};

    default void reached(long virtualUs) {}

    /** Something that the user should know, such as a lost node, in a line of words. */
    default void note(String text) {}

    default void checkpointed(long virtualUs) {}
}
