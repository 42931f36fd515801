package org.talkaround.protocol.relay.altruistic;

import java.util.Collection;
import java.util.Iterator;
import java.util.TreeMap;
import org.talkaround.core.api.Time;
import org.talkaround.protocol.api.Context;
import org.talkaround.protocol.relay.altruistic.wire.Hello;

/** What a UE knows at first hand (clause 5.X.2.2): its neighbours, whom they hear, and the groups that they want. */
final class Neighbourhood {
    private final TreeMap<Integer, Neighbour> neighbours = new TreeMap<>();
    private final int capacity;
    private long nextDecayUs = Time.NEVER;
    private boolean interestsChanged;

    Neighbourhood(int capacity) {
        this.capacity = capacity;
    }

    /** In ascending order of UE. */
    Collection<Neighbour> all() {
        return neighbours.values();
    }

    boolean wants(int group) {
        return all().stream().anyMatch(neighbour -> neighbour.wants(group));
    }

    /** Whether a UE is still a neighbour, and does not get what the sender sends. */
    boolean misses(int ue, int sender) {
        Neighbour neighbour = neighbours.get(ue);
        return neighbour != null && !neighbour.isCoveredBy(sender);
    }

    /** Whether an interest record has come or gone since this was last asked. */
    boolean takeInterestsChanged() {
        boolean changed = interestsChanged;
        interestsChanged = false;
        return changed;
    }

    /** Returns whether a forwarding decision may have changed. */
    boolean onHello(Context context, int author, Hello hello, long expiresUs) {
        Neighbour neighbour = neighbours.get(author);
        if (neighbour == null) {
            if (neighbours.size() == capacity) {
                context.count(AltruisticFigures.REFUSED);
                return false;
            }
            neighbour = new Neighbour(author);
            neighbours.put(author, neighbour);
            context.count(AltruisticFigures.FOUND);
        }
        neighbour.expiresUs = expiresUs;
        boolean changed = neighbour.readNeighbours(hello, context.ue(), capacity);
        for (int group : hello.getGroupsList()) {
            if (neighbour.groups.put(group, expiresUs) == null) {
                interestsChanged = true;
                changed = true;
            }
        }
        decayBy(context, expiresUs);
        return changed;
    }

    /** Drops the records whose time is up. Returns whether there were any. */
    boolean decay(Context context) {
        long nowUs = context.nowUs();
        long nextUs = Time.NEVER;
        boolean changed = false;
        for (Iterator<Neighbour> each = all().iterator(); each.hasNext(); ) {
            Neighbour neighbour = each.next();
            if (neighbour.expiresUs <= nowUs) {
                each.remove();
                context.count(AltruisticFigures.LOST);
                changed = true;
            } else {
                changed |= neighbour.groups.values().removeIf(expiresUs -> expiresUs <= nowUs);
                nextUs = neighbour.groups.values().stream().reduce(Math.min(nextUs, neighbour.expiresUs), Math::min);
            }
        }
        interestsChanged |= changed;
        nextDecayUs = Time.NEVER;
        decayBy(context, nextUs);
        return changed;
    }

    private void decayBy(Context context, long dueUs) {
        if (dueUs < nextDecayUs) {
            nextDecayUs = dueUs;
            context.setTimer(AltruisticTimer.DECAY, dueUs - context.nowUs());
        }
    }
}
