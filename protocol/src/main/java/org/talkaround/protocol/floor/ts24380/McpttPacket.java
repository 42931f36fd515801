package org.talkaround.protocol.floor.ts24380;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Builds one RTCP APP packet named MCPT, field by field (TS 24.380 clauses 8.1.2 and 8.2.3). */
final class McpttPacket {
    private static final int VERSION_2 = 0x80;
    private static final int APP = 204;
    private static final int HEADER_BYTES = 12;
    private static final int WORD_BYTES = 4;

    private static final int FLOOR_PRIORITY = 0;
    private static final int DURATION = 1;
    private static final int REJECT_CAUSE = 2;
    private static final int QUEUE_INFO = 3;
    private static final int USER_ID = 6;
    private static final int QUEUE_SIZE = 7;
    private static final int QUEUED_USER_ID = 9;
    private static final int FLOOR_INDICATOR = 13;
    private static final int SSRC = 14;

    private final int subtype;
    private final int senderSsrc;
    private final ByteArrayOutputStream fields = new ByteArrayOutputStream();

    McpttPacket(int subtype, int senderSsrc) {
        this.subtype = subtype;
        this.senderSsrc = senderSsrc;
    }

    McpttPacket priority(int priority) {
        return field(FLOOR_PRIORITY, (byte) priority, (byte) 0);
    }

    McpttPacket duration(int seconds) {
        return number(DURATION, seconds);
    }

    McpttPacket rejectCause(int cause) {
        return number(REJECT_CAUSE, cause);
    }

    McpttPacket queueInfo(int position, int priority) {
        return field(QUEUE_INFO, (byte) position, (byte) priority);
    }

    McpttPacket userId(String uri) {
        return field(USER_ID, uri.getBytes(StandardCharsets.UTF_8));
    }

    McpttPacket queueSize(int size) {
        return number(QUEUE_SIZE, size);
    }

    McpttPacket queuedUserId(String uri) {
        return field(QUEUED_USER_ID, uri.getBytes(StandardCharsets.UTF_8));
    }

    McpttPacket indicator(int bits) {
        return number(FLOOR_INDICATOR, bits);
    }

    McpttPacket ssrc(int ssrc) {
        return field(SSRC, ByteBuffer.allocate(6).putInt(ssrc).array());
    }

    ByteString bytes() {
        int length = HEADER_BYTES + fields.size();
        return ByteString.copyFrom(ByteBuffer.allocate(length)
                .put((byte) (VERSION_2 | subtype))
                .put((byte) APP)
                .putShort((short) (length / WORD_BYTES - 1))
                .putInt(senderSsrc)
                .put("MCPT".getBytes(StandardCharsets.US_ASCII))
                .put(fields.toByteArray())
                .array());
    }

    private McpttPacket number(int id, int value) {
        return field(id, (byte) (value >> 8), (byte) value);
    }

    private McpttPacket field(int id, byte... value) {
        fields.write(id);
        fields.write(value.length);
        fields.writeBytes(value);
        while (fields.size() % WORD_BYTES != 0) {
            fields.write(0);
        }
        return this;
    }
}
