package org.talkaround.core;

import java.nio.charset.StandardCharsets;

/** The 64-bit hashes behind keyed randomness and the digest. They are fast and portable, not cryptographic. */
public final class Hashing {
    /** 2^64 divided by the golden ratio. */
    static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private Hashing() {}

    /** The SplitMix64 finaliser. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Folds one more value into a hash; the order of folding matters. */
    public static long with(long hash, long value) {
        return mix((Long.rotateLeft(hash, 23) + GOLDEN_GAMMA) * 0xd1342543de82ef95L + value);
    }

    public static long of(byte[] bytes) {
        long hash = bytes.length;
        long word = 0;
        for (int i = 0; i < bytes.length; i++) {
            word = word << 8 | (bytes[i] & 0xff);
            if (i % Long.BYTES == Long.BYTES - 1) {
                hash = with(hash, word);
            }
        }
        return with(hash, word);
    }

    public static long of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The hash as a uniform number in [0, 1). */
    public static double toUnit(long hash) {
        return (hash >>> 11) * 0x1.0p-53;
    }
}
