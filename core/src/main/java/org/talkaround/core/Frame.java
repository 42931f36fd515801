package org.talkaround.core;

import org.jspecify.annotations.Nullable;

/** What a radio sends. It is immutable, and shared by all its receivers on a node, on any thread. */
public final class Frame {
    /** The address of a frame for every UE in range. Any other address is the number of a group. */
    public static final int EVERYONE = -1;

    private static final int PROBE_TYPE = -1;

    private final int sender;
    private final int address;
    private final int type;
    private final byte[] payload;
    private final int sizeBytes;
    private final long bornUs;
    private final long fingerprint;

    // Two threads may both decode; the results are equal and immutable, so the race is harmless.
    private transient @Nullable Object decoded;

    /** Takes over the payload, which nobody may change afterwards. */
    public Frame(int sender, int address, int type, byte[] payload, int sizeBytes, long bornUs) {
        this.sender = sender;
        this.address = address;
        this.type = type;
        this.payload = payload;
        this.sizeBytes = sizeBytes;
        this.bornUs = bornUs;
        this.fingerprint = Hashing.with(Hashing.with(Hashing.with(Hashing.of(payload), sender), address), sizeBytes);
    }

    /**
     * Finds who is really in range, for measuring. It travels in the next window as frames do, but takes no resources,
     * is judged by the link's margin alone, and appears in no count, log or digest.
     */
    public static Frame probe(int sender, int address) {
        return new Frame(sender, address, PROBE_TYPE, new byte[0], 0, 0);
    }

    public boolean isProbe() {
        return type == PROBE_TYPE;
    }

    /** The UE whose radio sends it, which for a relayed message is not its author. */
    public int sender() {
        return sender;
    }

    public int address() {
        return address;
    }

    /** The message type's number in the run's catalogue, so that frames can be counted without decoding them. */
    public int type() {
        return type;
    }

    public byte[] payload() {
        return payload;
    }

    /** What it costs on the air: the encoded message and its voice bytes. */
    public int sizeBytes() {
        return sizeBytes;
    }

    /** When its author made the message. This is for measuring delay, and is not on the air. */
    public long bornUs() {
        return bornUs;
    }

    public long fingerprint() {
        return fingerprint;
    }

    public @Nullable Object decoded() {
        return decoded;
    }

    public void rememberDecoded(Object value) {
        decoded = value;
    }
}
