package org.talkaround.protocol.api;

import com.google.protobuf.ByteString;

/** How a standard sends a message over IP, which is how a packet capture shows it. */
public sealed interface StandardForm {
    /** The UDP port for RTCP, beside that of the voice (RFC 3551, section 8). */
    int RTCP_PORT = 5005;

    /** A whole UDP payload. */
    record Datagram(int port, ByteString payload) implements StandardForm {}

    /** Voice whose RTP source identifier the scheme has chosen. */
    record Rtp(int ssrc) implements StandardForm {}
}
