package org.talkaround.protocol.api;

import com.google.protobuf.MessageLite;
import org.jspecify.annotations.Nullable;

/** What a relay can do. The hop limit and duplicate detection are enforced here, for every scheme. */
public interface RelayContext extends Context {
    /** Sends one of the scheme's own messages to the neighbours in a group, or to {@link Packet#EVERYONE}. */
    void send(int group, MessageLite message);

    /**
     * Sends a received packet on, one hop older; media goes on the next resource set. Returns false, sending nothing,
     * if it is local, this UE's own, at the hop limit or forwarded already.
     */
    boolean forward(Packet packet, @Nullable MessageLite note);

    default boolean forward(Packet packet) {
        return forward(packet, null);
    }

    /** As {@link #forward}, even if it was forwarded before: for a kept packet that a new listener needs. */
    boolean forwardAgain(Packet packet, @Nullable MessageLite note);
}
