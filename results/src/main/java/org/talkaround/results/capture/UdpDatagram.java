package org.talkaround.results.capture;

import java.nio.ByteBuffer;

/** UDP in IPv4, with both checksums (RFC 768, RFC 791). */
final class UdpDatagram {
    private static final int IP_HEADER_BYTES = 20;
    private static final int UDP_HEADER_BYTES = 8;
    private static final int IP_CHECKSUM_AT = 10;
    private static final int ADDRESSES_AT = 12;
    private static final int UDP_CHECKSUM_AT = 26;
    private static final byte VERSION_AND_HEADER_WORDS = 0x45;
    private static final short DO_NOT_FRAGMENT = 0x4000;
    private static final byte UDP = 17;

    private UdpDatagram() {}

    static byte[] of(int source, int destination, int ttl, int port, byte[] payload) {
        int udpBytes = UDP_HEADER_BYTES + payload.length;
        ByteBuffer packet = ByteBuffer.allocate(IP_HEADER_BYTES + udpBytes);
        packet.put(VERSION_AND_HEADER_WORDS).put((byte) 0).putShort((short) packet.capacity());
        packet.putShort((short) 0).putShort(DO_NOT_FRAGMENT);
        packet.put((byte) ttl).put(UDP).putShort((short) 0);
        packet.putInt(source).putInt(destination);
        packet.putShort((short) port).putShort((short) port);
        packet.putShort((short) udpBytes).putShort((short) 0).put(payload);

        byte[] bytes = packet.array();
        packet.putShort(IP_CHECKSUM_AT, checksum(bytes, 0, IP_HEADER_BYTES, 0));
        // The pseudo-header is the two addresses, the protocol and the length. A zero would mean "no checksum".
        short udpChecksum = checksum(bytes, ADDRESSES_AT, bytes.length, UDP + udpBytes);
        packet.putShort(UDP_CHECKSUM_AT, udpChecksum == 0 ? (short) -1 : udpChecksum);
        return bytes;
    }

    /** RFC 1071. */
    private static short checksum(byte[] bytes, int from, int until, int extra) {
        long sum = extra;
        for (int i = from; i < until; i++) {
            sum += Byte.toUnsignedLong(bytes[i]) << (i % 2 == 0 ? 8 : 0);
        }
        while (sum > 0xFFFF) {
            sum = (sum & 0xFFFF) + (sum >> 16);
        }
        return (short) ~sum;
    }
}
