package org.talkaround.actors.node;

import java.util.Map;
import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.cluster.sharding.ShardCoordinator;
import org.apache.pekko.cluster.sharding.typed.ShardingEnvelope;
import org.apache.pekko.cluster.sharding.typed.ShardingMessageExtractor;
import org.apache.pekko.cluster.sharding.typed.javadsl.ClusterSharding;
import org.apache.pekko.cluster.sharding.typed.javadsl.Entity;
import org.apache.pekko.cluster.typed.Cluster;
import org.talkaround.actors.partition.PartitionEntity;
import scala.collection.immutable.IndexedSeq;
import scala.concurrent.Future;

/**
 * Cluster Sharding with placement left to the run. Each node has one shard, which is allocated where it is first asked
 * for and never moves; an entity's id names its shard. Once a node has its shard, it needs no coordinator.
 */
final class LocalSharding {
    private static final char SEPARATOR = '@';

    private final ActorRef<ShardingEnvelope<PartitionEntity.Load>> region;
    private final String shard;

    LocalSharding(ActorSystem<?> system) {
        shard = Long.toHexString(
                Cluster.get(system).selfMember().uniqueAddress().longUid());
        region = ClusterSharding.get(system)
                .init(Entity.of(PartitionEntity.TYPE, entity -> PartitionEntity.create())
                        .withMessageExtractor(new ShardInId())
                        .withAllocationStrategy(new AtRequester()));
    }

    void load(String epochId, int partition, PartitionEntity.Load load) {
        region.tell(new ShardingEnvelope<>(epochId + "-" + partition + SEPARATOR + shard, load));
    }

    private static final class ShardInId
            extends ShardingMessageExtractor<ShardingEnvelope<PartitionEntity.Load>, PartitionEntity.Load> {
        @Override
        public String entityId(ShardingEnvelope<PartitionEntity.Load> envelope) {
            return envelope.entityId();
        }

        @Override
        public String shardId(String entityId) {
            return entityId.substring(entityId.lastIndexOf(SEPARATOR) + 1);
        }

        @Override
        public PartitionEntity.Load unwrapMessage(ShardingEnvelope<PartitionEntity.Load> envelope) {
            return envelope.message();
        }
    }

    private static final class AtRequester extends ShardCoordinator.AbstractShardAllocationStrategy {
        @Override
        public Future<org.apache.pekko.actor.ActorRef> allocateShard(
                org.apache.pekko.actor.ActorRef requester,
                String shard,
                Map<org.apache.pekko.actor.ActorRef, IndexedSeq<String>> allocations) {
            return Future.successful(requester);
        }

        @Override
        public Future<Set<String>> rebalance(
                Map<org.apache.pekko.actor.ActorRef, IndexedSeq<String>> allocations, Set<String> inProgress) {
            return Future.successful(Set.of());
        }
    }
}
