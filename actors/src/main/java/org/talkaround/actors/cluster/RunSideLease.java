package org.talkaround.actors.cluster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.coordination.lease.LeaseSettings;
import org.apache.pekko.coordination.lease.javadsl.Lease;
import org.talkaround.config.PekkoSettings;

/**
 * Tells the split-brain resolver whether this side of a cut goes on. A run keeps the checkpoints, so its side does,
 * however small. Each side can judge that alone, so no lease service is needed.
 */
public final class RunSideLease extends Lease {
    private final LeaseSettings settings;
    private final ExtendedActorSystem system;

    public RunSideLease(LeaseSettings settings, ExtendedActorSystem system) {
        this.settings = settings;
        this.system = system;
    }

    /** Where only runs are lost the nodes stay up for the next; with no run on either side, the majority does. */
    static boolean survives(long runsHere, long workersHere, long runsThere, long workersThere) {
        return runsHere > 0 || workersThere == 0 || (runsThere == 0 && workersHere > workersThere);
    }

    @Override
    public CompletionStage<Boolean> acquire() {
        ClusterEvent.CurrentClusterState state =
                org.apache.pekko.cluster.Cluster.get(system).state();
        List<Member> here = new ArrayList<>();
        state.getMembers().forEach(here::add);
        Set<Member> there = state.getUnreachable();
        here.removeAll(there);
        return CompletableFuture.completedFuture(survives(
                count(here, PekkoSettings.RUN_ROLE), count(here, PekkoSettings.WORKER_ROLE),
                count(there, PekkoSettings.RUN_ROLE), count(there, PekkoSettings.WORKER_ROLE)));
    }

    @Override
    public CompletionStage<Boolean> acquire(Consumer<Optional<Throwable>> onLoss) {
        return acquire();
    }

    @Override
    public CompletionStage<Boolean> release() {
        return CompletableFuture.completedFuture(true);
    }

    @Override
    public boolean checkLease() {
        return true;
    }

    @Override
    public LeaseSettings getSettings() {
        return settings;
    }

    private static long count(Collection<Member> members, String role) {
        return members.stream().filter(member -> member.hasRole(role)).count();
    }
}
