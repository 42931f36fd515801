package org.talkaround.radio;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.talkaround.core.motion.Box;
import org.talkaround.core.motion.Track;

/** Resolves the windows of one surveyed span. It holds only caches and scratch space, so it can be rebuilt at any time. */
final class Resolver {
    /** Up to this size, trying a group's members is cheaper than asking the spatial index. */
    private static final int SMALL_GROUP = 64;

    private final RadioSettings radio;
    private final Receivers receivers;
    private final Audience audience;
    private final double reachMetres;
    private final SpatialIndex index;
    private final Positions positions;
    private final Reception reception;
    private final SlotSignals[] slots;
    private final double[] spreadingDbByWidth;
    private final long[] sendingInSlot;
    private final int[] candidates;
    private long slotOfRun;

    Resolver(
            RadioSettings radio, LinkBudget budget, Receivers receivers, Audience audience, long fromUs, long untilUs) {
        this.radio = radio;
        this.receivers = receivers;
        this.audience = audience;
        reachMetres = budget.reachMetres();
        Track[] tracks = radio.needsPositions() ? receivers.tracks : new Track[0];
        index = new SpatialIndex(tracks, fromUs, untilUs, reachMetres);
        positions = new Positions(tracks);
        reception = new Reception(radio, budget, receivers.ues, radio.needsPositions() ? positions : null);
        slots = new SlotSignals[radio.slots()];
        Arrays.setAll(slots, slot -> new SlotSignals(radio.subchannels()));
        spreadingDbByWidth = new double[radio.subchannels() + 1];
        if (radio.propagation() instanceof PathLoss) {
            Arrays.setAll(spreadingDbByWidth, width -> 10 * StrictMath.log10(width));
        }
        sendingInSlot = new long[receivers.ues.length];
        Arrays.fill(sendingInSlot, -1);
        candidates = new int[receivers.ues.length];
    }

    Box area() {
        return index.area();
    }

    void resolve(long window, List<Transmission[]> batches, Medium.Listener listener) {
        positions.advanceTo(radio.period().startUs(window));
        for (Transmission[] batch : batches) {
            for (Transmission transmission : batch) {
                if (transmission.frame().isProbe()) {
                    probe(transmission, listener);
                } else {
                    admit(transmission);
                }
            }
        }
        for (int slot = 0; slot < slots.length; slot++) {
            if (slots[slot].size() > 0) {
                slotOfRun = window * slots.length + slot;
                resolveSlot(slots[slot], listener);
                slots[slot].clear();
            }
        }
    }

    private void probe(Transmission probe, Medium.Listener listener) {
        int sender = probe.frame().sender();
        Signal signal = new Signal(probe, sender, 0, receivers.overrides.from(sender), 0);
        int count = findCandidates(signal);
        for (int candidate = 0; candidate < count; candidate++) {
            int local = candidates[candidate];
            if (receivers.ues[local] != sender
                    && !receivers.switchedOff[local]
                    && reception.marginDb(signal, local) >= 0) {
                listener.probed(local, probe.frame());
            }
        }
    }

    private void admit(Transmission transmission) {
        int sender = transmission.frame().sender();
        Links overrides = receivers.overrides.from(sender);
        // A UE of our own matters even if nobody here hears it, because it cannot listen while it sends.
        boolean matters = overrides != null
                || (radio.needsPositions()
                        ? area().isWithin(reachMetres, transmission.x(), transmission.y())
                        : Arrays.binarySearch(receivers.ues, sender) >= 0);
        if (matters) {
            double spreadingDb = spreadingDbByWidth[transmission.width()];
            slots[transmission.slot()].add(
                    new Signal(transmission, sender, transmission.subchannelMask(), overrides, spreadingDb));
        }
    }

    private void resolveSlot(SlotSignals slot, Medium.Listener listener) {
        slot.arrange();
        int searchFrom = 0;
        for (int i = 0; i < slot.size(); i++) {
            int found = Arrays.binarySearch(
                    receivers.ues, searchFrom, receivers.ues.length, slot.get(i).sender());
            if (found >= 0) {
                sendingInSlot[found] = slotOfRun;
            }
            searchFrom = found >= 0 ? found : -found - 1;
        }
        for (int i = 0; i < slot.size(); i++) {
            Signal signal = slot.get(i);
            reception.forgetRivals();
            int count = findCandidates(signal);
            for (int candidate = 0; candidate < count; candidate++) {
                attempt(signal, slot, candidates[candidate], listener);
            }
        }
    }

    /** Lists, each once, the UEs that accept the signal's address and might hear it. */
    private int findCandidates(Signal signal) {
        Transmission transmission = signal.transmission();
        int address = transmission.frame().address();
        IntArrayList members = audience.membersOf(address);
        if (members != null && members.size() <= SMALL_GROUP) {
            members.getElements(0, candidates, 0, members.size());
            return members.size();
        }
        int near = index.near(transmission.x(), transmission.y(), candidates);
        Links overrides = signal.overrides();
        if (members == null && overrides == null) {
            return near;
        }
        int count = 0;
        for (int i = 0; i < near; i++) {
            int local = candidates[i];
            if (audience.accepts(local, address) && (overrides == null || overrides.indexOf(local) < 0)) {
                candidates[count++] = local;
            }
        }
        for (int i = 0; overrides != null && i < overrides.size(); i++) {
            if (audience.accepts(overrides.receiver(i), address)) {
                candidates[count++] = overrides.receiver(i);
            }
        }
        return count;
    }

    private void attempt(Signal signal, SlotSignals slot, int local, Medium.Listener listener) {
        double marginDb = reception.marginDb(signal, local);
        if (marginDb == LinkBudget.UNHEARD || receivers.ues[local] == signal.sender()) {
            return;
        }
        if (marginDb >= 0) {
            receivers.load.count(local, slotOfRun, signal.subchannelMask());
        }
        Transmission transmission = signal.transmission();
        if (receivers.switchedOff[local]) {
            listener.lost(local, transmission, Loss.SWITCHED_OFF);
        } else if (marginDb < 0) {
            listener.lost(local, transmission, Loss.TOO_WEAK);
        } else if (radio.collisions() && sendingInSlot[local] == slotOfRun) {
            listener.lost(local, transmission, Loss.HALF_DUPLEX);
        } else if (radio.collisions() && reception.collides(signal, slot, local, marginDb)) {
            listener.lost(local, transmission, Loss.COLLISION);
        } else {
            listener.received(local, transmission, marginDb);
        }
    }
}
