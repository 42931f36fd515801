package org.talkaround.protocol.gateway;

/** The key of each is the group. */
enum GatewayTimer {
    /** The next packet may go to the server. */
    UPLINK,
    /** The next packet may go on the air. */
    DOWNLINK,
    /** A crossover is to be signalled on the air. */
    WARN,
    /** The server has heard nothing of the floor's holder. */
    HOLDER_LOST
}
