package org.talkaround.results.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes the blocks of a big-endian pcapng file of raw IP, with times in microseconds. */
final class Pcapng {
    private static final int SECTION_HEADER = 0x0A0D0D0A;
    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int NAME_RESOLUTION = 4;
    private static final int ENHANCED_PACKET = 6;

    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int VERSION_1_0 = 0x0001_0000;
    private static final long UNKNOWN_LENGTH = -1;
    private static final short LINKTYPE_RAW = 101;

    private static final int APPLICATION_OPTION = 4;
    private static final int NAME_OPTION = 2;
    private static final int FLAGS_OPTION = 2;
    private static final int IPV4_RECORD = 1;
    private static final int END_OF_LIST = 0;
    private static final int INBOUND = 1;
    private static final int OUTBOUND = 2;

    private static final int LONGEST_NAME_CODE_POINTS = 255;
    private static final int NAMES_PER_BLOCK = 100;

    private final OutputStream out;
    private final ByteBuffer body = ByteBuffer.allocate(1 << 17);

    Pcapng(OutputStream out) {
        this.out = out;
    }

    void section(String application) throws IOException {
        body.putInt(BYTE_ORDER_MAGIC).putInt(VERSION_1_0).putLong(UNKNOWN_LENGTH);
        item(APPLICATION_OPTION, text(application));
        finish(SECTION_HEADER);
    }

    /** Interfaces are numbered from 0 in the order in which they are described. */
    void describeInterface(String name) throws IOException {
        body.putShort(LINKTYPE_RAW).putShort((short) 0).putInt(0);
        item(NAME_OPTION, text(name));
        finish(INTERFACE_DESCRIPTION);
    }

    /** Names a run of consecutive addresses. */
    void nameAddresses(int first, List<String> names) throws IOException {
        for (int i = 0; i < names.size(); i++) {
            byte[] name = text(names.get(i));
            item(
                    IPV4_RECORD,
                    ByteBuffer.allocate(Integer.BYTES + name.length + 1)
                            .putInt(first + i)
                            .put(name)
                            .array());
            if ((i + 1) % NAMES_PER_BLOCK == 0 || i + 1 == names.size()) {
                finish(NAME_RESOLUTION);
            }
        }
    }

    void packet(int interfaceNumber, long atUs, boolean outbound, byte[] packet) throws IOException {
        body.putInt(interfaceNumber).putLong(atUs).putInt(packet.length).putInt(packet.length);
        padded(packet);
        item(
                FLAGS_OPTION,
                ByteBuffer.allocate(Integer.BYTES)
                        .putInt(outbound ? OUTBOUND : INBOUND)
                        .array());
        finish(ENHANCED_PACKET);
    }

    /** Options and name records have one layout. */
    private void item(int code, byte[] value) {
        body.putShort((short) code).putShort((short) value.length);
        padded(value);
    }

    private void padded(byte[] bytes) {
        body.put(bytes);
        while (body.position() % Integer.BYTES != 0) {
            body.put((byte) 0);
        }
    }

    private void finish(int blockType) throws IOException {
        body.putInt(END_OF_LIST);
        int length = body.position() + 3 * Integer.BYTES;
        out.write(ByteBuffer.allocate(length)
                .putInt(blockType)
                .putInt(length)
                .put(body.flip())
                .putInt(length)
                .array());
        body.clear();
    }

    private static byte[] text(String name) {
        int kept = Math.min(LONGEST_NAME_CODE_POINTS, name.codePointCount(0, name.length()));
        return name.substring(0, name.offsetByCodePoints(0, kept)).getBytes(StandardCharsets.UTF_8);
    }
}
