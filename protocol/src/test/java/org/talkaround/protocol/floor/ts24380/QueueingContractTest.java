package org.talkaround.protocol.floor.ts24380;

import java.util.List;

class QueueingContractTest extends Ts24380ContractTest {
    @Override
    protected List<String> settings() {
        return List.of("floor.queueing=true", "floor.queue_capacity=3");
    }
}
