package org.talkaround.protocol.cells;

/** Marks a UE as a UE-to-network relay, with the Relay Service Code of what it offers (TS 23.303, 4.6.4.3). */
public record NetworkRelay(int serviceCode) {
    public static final int DEFAULT_SERVICE_CODE = 1;
    public static final int MAX_SERVICE_CODE = (1 << 24) - 1;
}
