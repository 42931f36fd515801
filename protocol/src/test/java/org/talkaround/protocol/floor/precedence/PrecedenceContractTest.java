package org.talkaround.protocol.floor.precedence;

import org.talkaround.protocol.Bench;
import org.talkaround.protocol.floor.FloorContract;

class PrecedenceContractTest extends FloorContract {
    /** Talkers who start together find out within the delay D of S6-150009: three periods. */
    PrecedenceContractTest() {
        super("precedence", Bench.ms(120), true);
    }
}
