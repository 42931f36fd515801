package org.talkaround.actors.partition;

import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.talkaround.protocol.handset.Wire;

/** The partition of each UE that can be reached by wire. Those are few, however large the run. */
public record WireDirectory(TreeMap<Integer, Integer> partitions) {
    public static WireDirectory of(List<Integer> wiredUes, IntUnaryOperator partitionOf) {
        TreeMap<Integer, Integer> partitions = new TreeMap<>();
        wiredUes.forEach(ue -> partitions.put(ue, partitionOf.applyAsInt(ue)));
        return new WireDirectory(partitions);
    }

    Wires.Routed route(Wire wire) {
        Integer partition = partitions.get(wire.to());
        if (partition == null) {
            throw new IllegalArgumentException("UE " + wire.to() + " is not among any service's wiredUes()");
        }
        return new Wires.Routed(partition, wire);
    }
}
