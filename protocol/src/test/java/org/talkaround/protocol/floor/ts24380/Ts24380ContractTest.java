package org.talkaround.protocol.floor.ts24380;

import org.talkaround.protocol.Bench;
import org.talkaround.protocol.floor.FloorContract;

class Ts24380ContractTest extends FloorContract {
    /** Only two calls set up at once overlap, until an announcement crosses: within C201 x T201. */
    Ts24380ContractTest() {
        super("ts24380", Bench.ms(120), true);
    }
}
