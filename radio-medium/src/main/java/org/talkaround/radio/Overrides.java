package org.talkaround.radio;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The links towards one partition whose margin the scenario states: those in force, and the changes to come. */
final class Overrides {
    private final double cutoffMarginDb;
    private final boolean masksGeometry;
    private final Map<Integer, Links> bySender = new LinkedHashMap<>();
    // Two longs a change, since traces bring millions: sender and receiver, then the margin's bits.
    private final TreeMap<Long, LongArrayList> changesByTimeUs = new TreeMap<>();

    Overrides(RadioSettings radio) {
        cutoffMarginDb = radio.cutoffMarginDb();
        masksGeometry = radio.needsPositions();
    }

    void schedule(long atUs, int sender, int receiver, double marginDb) {
        LongArrayList changes = changesByTimeUs.computeIfAbsent(atUs, unused -> new LongArrayList(4));
        changes.add((long) sender << Integer.SIZE | receiver);
        changes.add(Double.doubleToLongBits(marginDb < cutoffMarginDb ? LinkBudget.UNHEARD : marginDb));
    }

    void advanceTo(long nowUs) {
        while (!changesByTimeUs.isEmpty() && changesByTimeUs.firstKey() <= nowUs) {
            LongArrayList changes = changesByTimeUs.pollFirstEntry().getValue();
            for (int i = 0; i < changes.size(); i += 2) {
                long link = changes.getLong(i);
                apply(senderOf(link), (int) link, Double.longBitsToDouble(changes.getLong(i + 1)));
            }
        }
    }

    @Nullable
    Links from(int sender) {
        return bySender.isEmpty() ? null : bySender.get(sender);
    }

    /** Every sender that has an override now or gets one by the given time. */
    IntSet sendersUntil(long untilUs) {
        IntSet senders = new IntOpenHashSet(bySender.keySet());
        for (LongArrayList changes : changesByTimeUs.headMap(untilUs, true).values()) {
            for (int i = 0; i < changes.size(); i += 2) {
                senders.add(senderOf(changes.getLong(i)));
            }
        }
        return senders;
    }

    private void apply(int sender, int receiver, double marginDb) {
        Links links = bySender.computeIfAbsent(sender, unused -> new Links());
        if (masksGeometry || marginDb != LinkBudget.UNHEARD) {
            links.put(receiver, marginDb);
            return;
        }
        links.remove(receiver);
        if (links.size() == 0) {
            bySender.remove(sender);
        }
    }

    private static int senderOf(long link) {
        return (int) (link >>> Integer.SIZE);
    }
}
