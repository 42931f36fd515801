package org.talkaround.radio;

import java.util.ArrayList;
import java.util.List;
import org.talkaround.core.Frame;
import org.talkaround.core.KeyedRandom;
import org.talkaround.core.Period;
import org.talkaround.core.api.Time;

/** One UE's frames that wait for their resource set. It draws their resources at random, without sensing. */
public final class TransmitQueue {
    private record Waiting(Frame frame, int set) {}

    private final RadioSettings radio;
    private final KeyedRandom random;
    private final List<Waiting> waiting = new ArrayList<>(0);

    public TransmitQueue(RadioSettings radio, long seed, int ue) {
        this.radio = radio;
        this.random = new KeyedRandom(seed, ue, "resource");
    }

    /** Queues a frame for a resource set; false if the queue is full. */
    public boolean offer(Frame frame, int set) {
        if (frame.sizeBytes() > radio.maxFrameBytes()) {
            throw new IllegalArgumentException("a frame of " + frame.sizeBytes() + " bytes does not fit a slot of "
                    + radio.maxFrameBytes() + " bytes");
        }
        if (set < 0 || set > radio.grid().mediaSets()) {
            throw new IllegalArgumentException("there is no resource set " + set);
        }
        if (waiting.size() >= radio.queueFrames()) {
            return false;
        }
        waiting.add(new Waiting(frame, set));
        return true;
    }

    /** The first later window in which it has something to send, or {@link Time#NEVER}. */
    public long nextWindow(long afterWindow) {
        Period period = radio.period();
        long next = Time.NEVER;
        for (int i = 0; i < waiting.size(); i++) {
            next = Math.min(next, period.nextWindowOf(waiting.get(i).set(), afterWindow));
        }
        return next;
    }

    /** Sends the oldest frames of the window's set, one copy a slot. A frame waits unless all its copies fit. */
    public void drain(long window, double x, double y, double z, List<Transmission> out) {
        int set = radio.period().setOf(window);
        int frames = Math.min(countIn(set), radio.slots() / radio.repetitions());
        long slots = drawSlots(frames * radio.repetitions());
        int index = 0;
        while (slots != 0) {
            while (waiting.get(index).set() != set) {
                index++;
            }
            Frame frame = waiting.remove(index).frame();
            int width = radio.grid().widthOf(frame.sizeBytes());
            for (int copy = 0; copy < radio.repetitions(); copy++) {
                int subchannel = (int) random.between(0, radio.subchannels() - width);
                out.add(new Transmission(frame, Long.numberOfTrailingZeros(slots), subchannel, width, x, y, z));
                slots &= slots - 1;
            }
        }
    }

    public void clear() {
        waiting.clear();
    }

    private int countIn(int set) {
        int count = 0;
        for (int i = 0; i < waiting.size(); i++) {
            if (waiting.get(i).set() == set) {
                count++;
            }
        }
        return count;
    }

    /** Floyd's sampling: one bit for each slot, and every choice of slots equally likely. */
    private long drawSlots(int count) {
        long drawn = 0;
        for (int last = radio.slots() - count; last < radio.slots(); last++) {
            long slot = 1L << random.between(0, last);
            drawn |= (drawn & slot) == 0 ? slot : 1L << last;
        }
        return drawn;
    }
}
