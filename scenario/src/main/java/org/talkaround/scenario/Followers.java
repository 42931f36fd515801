package org.talkaround.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talkaround.scenario.mobility.ReferencePoint;
import org.talkaround.scenario.yaml.Section;

/** Gives each UE that follows a leader a copy of how the leader moves, since the two may be on different nodes. */
final class Followers {
    private static final int LONGEST_CHAIN = 50;

    private final List<UeSpec> ues;
    private final Roster roster;
    private final Map<Integer, List<Order.Move>> movesByUe;

    private Followers(List<UeSpec> ues, List<Order> orders, Roster roster) {
        this.ues = ues;
        this.roster = roster;
        movesByUe = orders.stream()
                .filter(Order.Move.class::isInstance)
                .map(Order.Move.class::cast)
                .sorted(Comparator.comparingLong(Order::atUs))
                .collect(Collectors.groupingBy(Order::ue, Collectors.toUnmodifiableList()));
    }

    static List<UeSpec> bind(List<UeSpec> ues, List<Order> orders, Roster roster) {
        Followers followers = new Followers(ues, orders, roster);
        return ues.stream().map(followers::bound).toList();
    }

    /** The model, if the mobility is still relative to a leader. */
    static @Nullable ReferencePoint unbound(Mobility mobility) {
        return mobility instanceof Mobility.Modelled modelled && modelled.model() instanceof ReferencePoint model
                ? model
                : null;
    }

    private UeSpec bound(UeSpec ue) {
        return unbound(ue.mobility()) == null
                ? ue
                : new UeSpec(ue.id(), ue.profile(), mobilityOf(ue, new ArrayList<>()), ue.traffic(), ue.startsOn());
    }

    private Mobility mobilityOf(UeSpec ue, List<String> chain) {
        ReferencePoint model = unbound(ue.mobility());
        if (model == null) {
            return ue.mobility();
        }
        boolean isCircle = chain.contains(ue.id());
        chain.add(ue.id());
        if (isCircle || chain.size() > LONGEST_CHAIN) {
            throw new Section(roster.entryOf(ue.profile().ue()), Map.of())
                    .section("mobility")
                    .problem(
                            "leader",
                            isCircle
                                    ? "goes round in a circle: " + String.join(" follows ", chain)
                                    : "makes a chain of more than " + LONGEST_CHAIN + " followers");
        }
        UeSpec leader = ues.get(model.leader());
        return new Mobility.Following(
                leader.id(), mobilityOf(leader, chain), movesByUe.getOrDefault(model.leader(), List.of()), model);
    }
}
