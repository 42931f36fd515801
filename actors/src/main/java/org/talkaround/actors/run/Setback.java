package org.talkaround.actors.run;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.pekko.cluster.UniqueAddress;
import org.talkaround.actors.cluster.Members;

/** An epoch cannot go on, though the run may: from a checkpoint, on the nodes that are left. */
final class Setback extends Exception {
    private final boolean stall;

    private Setback(String message, boolean stall) {
        super(message);
        this.stall = stall;
    }

    static Setback lost(UniqueAddress node) {
        return new Setback("lost node " + Members.nameOf(node.address()), false);
    }

    static Setback stalled(List<UniqueAddress> nodes, long seconds) {
        String names =
                nodes.stream().map(node -> Members.nameOf(node.address())).collect(Collectors.joining(", "));
        return new Setback("no progress for " + seconds + " s, waiting for node " + names, true);
    }

    boolean isStall() {
        return stall;
    }
}
