package org.talkaround.radio;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.Frame;
import org.talkaround.core.motion.Track;

/**
 * Decides what one partition's UEs receive from everyone's transmissions. A UE's outcomes do not depend on which others
 * share its medium. "Local" numbers are indices into the partition's UEs. For one thread at a time.
 */
public final class Medium {
    /**
     * Gets one call for each attempt: a frame that passes a UE's address filter and reaches it above the cut-off. One
     * receiver's calls come in the order of slot, then sender.
     */
    public interface Listener {
        /** The margin is the signal's strength above sensitivity, whatever the interference. */
        void received(int local, Transmission transmission, double marginDb);

        void lost(int local, Transmission transmission, Loss reason);

        /** A {@link Frame#probe} reaches a UE that is on. These calls precede all others, in no fixed order. */
        default void probed(int local, Frame probe) {}
    }

    private final RadioSettings radio;
    private final LinkBudget budget;
    private final Receivers receivers;
    private final int[][] groups;
    private final boolean hearsAllGroups;
    private long surveyedFromUs;
    private long surveyedUntilUs = -1;
    private transient @Nullable Audience audience;
    private transient @Nullable Resolver resolver;

    /** {@code ues} are global numbers in ascending order. The tracks are not read under the table model. */
    public Medium(RadioSettings radio, long seed, int[] ues, int[][] groups, Track[] tracks, boolean hearsAllGroups) {
        for (int local = 1; local < ues.length; local++) {
            if (ues[local - 1] >= ues[local]) {
                throw new IllegalArgumentException(
                        "UE numbers must ascend, but " + ues[local] + " follows " + ues[local - 1]);
            }
        }
        this.radio = radio;
        this.budget = new LinkBudget(radio, seed);
        this.receivers = new Receivers(radio, ues, tracks);
        this.groups = groups;
        this.hearsAllGroups = hearsAllGroups;
    }

    public void setOn(int local, boolean on) {
        receivers.switchedOff[local] = !on;
    }

    /**
     * Fixes a one-way link's margin, under any model, from the first window that starts at or after the time. Negative
     * infinity unlinks. Of two calls for the same time, the later wins.
     */
    public void scheduleLink(long atUs, int fromUe, int toLocal, double marginDb) {
        if (Double.isNaN(marginDb)) {
            throw new IllegalArgumentException("the margin from UE " + fromUe + " is not a number");
        }
        receivers.overrides.schedule(atUs, fromUe, Objects.checkIndex(toLocal, receivers.ues.length), marginDb);
    }

    /** Prepares for the windows that start in a span, both ends included. Call it again after changing tracks or links. */
    public Footprint survey(long fromUs, long untilUs) {
        surveyedFromUs = fromUs;
        surveyedUntilUs = untilUs;
        resolver = null;
        receivers.overrides.advanceTo(fromUs);
        IntSet senders = receivers.overrides.sendersUntil(untilUs);
        if (!radio.needsPositions()) {
            Arrays.stream(receivers.ues).forEach(senders::add);
        }
        int[] heardAnywhere = senders.intStream().sorted().toArray();
        return new Footprint(resolver(fromUs).area(), budget.reachMetres(), receivers.ues, heardAnywhere);
    }

    /** The batches hold, in any order, all that the footprint may hear, this partition's own transmissions included. */
    public void resolve(long window, List<Transmission[]> batches, Listener listener) {
        long nowUs = radio.period().startUs(window);
        if (nowUs < surveyedFromUs || nowUs > surveyedUntilUs) {
            throw new IllegalStateException("window " + window + " starts at " + nowUs
                    + " us, outside the surveyed span from " + surveyedFromUs + " to " + surveyedUntilUs);
        }
        receivers.overrides.advanceTo(nowUs);
        receivers.load.advanceTo(nowUs);
        resolver(nowUs).resolve(window, batches, listener);
    }

    /** The share of the grid's resources that carried attempts above sensitivity in the last whole second. */
    public double load(int local, long window) {
        return receivers.load.share(local, radio.period().startUs(window));
    }

    private Resolver resolver(long fromUs) {
        if (audience == null) {
            audience = new Audience(groups, hearsAllGroups);
        }
        if (resolver == null) {
            resolver = new Resolver(radio, budget, receivers, audience, fromUs, surveyedUntilUs);
        }
        return resolver;
    }
}
