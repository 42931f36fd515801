package org.talkaround.protocol.discovery;

import com.google.protobuf.MessageLite;
import org.talkaround.protocol.discovery.wire.MemberAnnouncement;
import org.talkaround.protocol.discovery.wire.MemberResponse;
import org.talkaround.protocol.discovery.wire.MemberSolicitation;
import org.talkaround.protocol.discovery.wire.NetworkRelaySolicitation;
import org.talkaround.protocol.discovery.wire.RelayAdditionalInformation;

/** Every discovery message is 232 bits, of which 184 are its body. The fields' widths follow TS 24.334. */
final class MessageSize {
    private static final int BYTES = 29;
    private static final int BODY_BITS = 184;

    private static final int SERVICE_CODE = 24;
    private static final int LAYER2_ID = 24;
    private static final int USER_INFO = 48;
    private static final int GROUP_ID = 24;
    /** A status or composition byte. */
    private static final int FLAGS = 8;

    private static final int ECGI = 56;
    private static final int TAC = 16;
    private static final int TMGI = 48;

    private MessageSize() {}

    /** Refuses a message that carries more than the air would. */
    static int bytes(MessageLite message) {
        int bits = bodyBits(message);
        if (bits > BODY_BITS) {
            throw new IllegalArgumentException(
                    "a discovery message has " + BODY_BITS + " bits for its body, but this needs " + bits);
        }
        return BYTES;
    }

    private static int bodyBits(MessageLite message) {
        int relayBits = SERVICE_CODE + LAYER2_ID + USER_INFO + FLAGS;
        if (message instanceof RelayAdditionalInformation information) {
            return relayBits
                    + (information.hasEcgi() ? ECGI : 0)
                    + (information.hasTac() ? TAC : 0)
                    + information.getBroadcastsCount() * (TMGI + LAYER2_ID);
        } else if (message instanceof MemberAnnouncement || message instanceof MemberResponse) {
            return LAYER2_ID + USER_INFO + GROUP_ID + Integer.SIZE;
        } else if (message instanceof MemberSolicitation) {
            return USER_INFO + GROUP_ID + FLAGS;
        }
        return message instanceof NetworkRelaySolicitation ? SERVICE_CODE + USER_INFO + FLAGS : relayBits;
    }
}
