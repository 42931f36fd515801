package org.talkaround.protocol.api;

import com.google.protobuf.MessageLite;

/** What floor control can do: send to its group, and tell the user what became of a press. */
public interface FloorContext extends Context {
    int group();

    /** Sends a message that is about another UE, or is meant to reach it: relays route on the subject. */
    void send(MessageLite message, int subject);

    default void send(MessageLite message) {
        send(message, Packet.NOBODY);
    }

    /** Whether the button is held for this group, and that press has not been denied or ended. */
    boolean wantsFloor();

    /** Gives the user the floor, which {@link #wantsFloor} must allow; {@link Floor#onSpeech} follows at once. */
    void startTalking();

    void stopTalking(Ending ending);

    /** Tells the user to wait for their turn. */
    void queued();

    /** Tells the user that this press will not get the floor. */
    void deny();

    /** Says whether this UE now holds a post in the group, such as arbitrator. Switching off gives up every post. */
    void hold(Figure post, boolean held);
}
