package org.talkaround.actors.exchange;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.pekko.actor.typed.ActorRef;

/** One actor's letters to and from the others of its epoch, who are known by number. For that actor's thread only. */
public final class Post {
    /** The run's number; nodes count from 0. */
    public static final int RUN = -1;

    /** Takes a letter that has arrived. */
    public interface Reader {
        void read(int from, Letter letter);
    }

    private record Delivery(int from, Letter letter) implements Mail {}

    private final int self;
    private final Reader reader;
    private final Map<Integer, ActorRef<Mail>> peers = new HashMap<>();

    public Post(int self, Reader reader) {
        this.self = self;
        this.reader = reader;
    }

    public void connect(int peer, ActorRef<Mail> actor) {
        peers.put(peer, actor);
    }

    public void send(int peer, Letter letter) {
        Objects.requireNonNull(peers.get(peer)).tell(new Delivery(self, letter));
    }

    public void receive(Mail mail) {
        if (mail instanceof Delivery delivery) {
            reader.read(delivery.from(), delivery.letter());
        }
    }
}
