package org.talkaround.actors.partition;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talkaround.core.Frame;
import org.talkaround.core.api.Time;
import org.talkaround.core.motion.Leg;
import org.talkaround.core.motion.Track;
import org.talkaround.radio.Transmission;
import org.talkaround.radio.TransmitQueue;
import org.talkaround.scenario.Order;

/** The transmit queues of a partition's UEs, and what they have put on the air for the next window. */
final class Transmitters {
    private static final Transmission[] NONE = new Transmission[0];

    private final Setup setup;
    private final int[] ues;
    private final TransmitQueue[] queues;
    private final boolean[] listed;
    private final IntArrayList holdingFrames = new IntArrayList();
    private final ArrayList<Frame> probes = new ArrayList<>();
    private Transmission[] onAir = NONE;
    private int[] senders = new int[0];
    private long nextWindow = Time.NEVER;

    Transmitters(Setup setup, int[] ues) {
        this.setup = setup;
        this.ues = ues;
        queues = Arrays.stream(ues)
                .mapToObj(ue -> new TransmitQueue(setup.radio(), setup.seed(), ue))
                .toArray(TransmitQueue[]::new);
        listed = new boolean[ues.length];
    }

    boolean offer(int local, Frame frame, int resourceSet) {
        if (frame.isProbe()) {
            probes.add(frame);
            return true;
        }
        if (!listed[local]) {
            listed[local] = true;
            holdingFrames.add(local);
        }
        return queues[local].offer(frame, resourceSet);
    }

    void clear(int local) {
        queues[local].clear();
    }

    /** Draws the resources for a window. A UE that the window's orders will cut off sends nothing after that. */
    void commit(long window, Track[] tracks, List<Order> ordersInWindow) {
        long startUs = setup.period().startUs(window);
        List<Transmission> drawn = new ArrayList<>();
        IntArrayList drawnBy = new IntArrayList();
        Int2LongOpenHashMap cutUs = powerCuts(ordersInWindow);
        nextWindow = Time.NEVER;
        int kept = 0;
        for (int i = 0; i < holdingFrames.size(); i++) {
            int local = holdingFrames.getInt(i);
            TransmitQueue queue = queues[local];
            if (queue.nextWindow(window - 1) == window) {
                Leg leg = tracks[local].legAt(startUs);
                queue.drain(window, leg.xAt(startUs), leg.yAt(startUs), leg.zAt(startUs), drawn);
                if (cutUs.containsKey(ues[local])) {
                    long lastUs = cutUs.get(ues[local]);
                    drawn.subList(drawnBy.size(), drawn.size())
                            .removeIf(sent -> setup.slotEndUs(window, sent.slot()) > lastUs);
                }
                while (drawnBy.size() < drawn.size()) {
                    drawnBy.add(local);
                }
            }
            long sendsIn = queue.nextWindow(window);
            listed[local] = sendsIn != Time.NEVER;
            if (listed[local]) {
                holdingFrames.set(kept++, local);
                // A window's resources are drawn at the end of the one before, so that one must be run.
                nextWindow = Math.min(nextWindow, sendsIn - 1);
            }
        }
        holdingFrames.size(kept);
        for (Frame probe : probes) {
            int local = Arrays.binarySearch(ues, probe.sender());
            Leg leg = tracks[local].legAt(startUs);
            drawn.add(new Transmission(probe, 0, 0, 1, leg.xAt(startUs), leg.yAt(startUs), leg.zAt(startUs)));
            drawnBy.add(local);
        }
        probes.clear();
        onAir = drawn.toArray(NONE);
        senders = drawnBy.toIntArray();
        nextWindow = onAir.length > 0 ? window : nextWindow;
    }

    Transmission[] onAir() {
        return onAir;
    }

    /** The index in the partition of the UE that sends one of {@link #onAir}. */
    int sender(int transmission) {
        return senders[transmission];
    }

    /** The next window that the queues need to be run. */
    long nextWindow() {
        return nextWindow;
    }

    private static Int2LongOpenHashMap powerCuts(List<Order> orders) {
        Int2LongOpenHashMap cutUs = new Int2LongOpenHashMap(0);
        for (Order order : orders) {
            if (order instanceof Order.SwitchOff off && !off.graceful()) {
                cutUs.putIfAbsent(off.ue(), off.atUs());
            }
        }
        return cutUs;
    }
}
