package org.talkaround.scenario;

/** A user who waits for an exponential time with mean {@code idleUs}, holds the button for {@code talkUs}, and repeats. */
public record Traffic(long idleUs, long talkUs) {
    public Presses presses(long seed, UeSpec ue) {
        return new Presses(this, seed, ue);
    }
}
