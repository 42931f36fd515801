package org.talkaround.core.api;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Virtual time is a {@code long} of microseconds since the start of the run; names that hold one end in "Us". */
public final class Time {
    public static final long MILLISECOND = 1_000;
    public static final long SECOND = 1_000 * MILLISECOND;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;

    /** The longest duration that input may give: far beyond real use, and far from overflow. */
    public static final long LONGEST = 10_000 * HOUR;

    public static final long NEVER = Long.MAX_VALUE;

    private static final Pattern DURATION =
            Pattern.compile("(\\d{1,18}(?:\\.\\d{1,18})?|\\.\\d{1,18}) ?(us|ms|s|min|h)");

    private Time() {}

    /** Reads {@code 500ms}, {@code 4.7s}, {@code 10min} or {@code 1h}; empty if malformed or beyond {@link #LONGEST}. */
    public static OptionalLong parse(String text) {
        Matcher match = DURATION.matcher(text.strip());
        if (!match.matches()) {
            return OptionalLong.empty();
        }
        long unitUs = switch (match.group(2)) {
            case "us" -> 1;
            case "ms" -> MILLISECOND;
            case "s" -> SECOND;
            case "min" -> MINUTE;
            default -> HOUR;
        };
        double us = new BigDecimal(match.group(1))
                .multiply(BigDecimal.valueOf(unitUs))
                .doubleValue();
        return us > LONGEST ? OptionalLong.empty() : OptionalLong.of(Math.round(us));
    }

    /** Writes a duration as {@link #parse} reads it. */
    public static String format(long durationUs) {
        if (durationUs >= HOUR && durationUs % HOUR == 0) {
            return durationUs / HOUR + "h";
        }
        return durationUs > 0 && durationUs < SECOND ? decimal(durationUs, 3) + "ms" : secondsText(durationUs) + "s";
    }

    /** Exact seconds without a unit or trailing zeros, in any locale. */
    public static String secondsText(long us) {
        return decimal(us, 6);
    }

    public static double toSeconds(long us) {
        return us / (double) SECOND;
    }

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * SECOND);
    }

    private static String decimal(long unscaled, int scale) {
        return BigDecimal.valueOf(unscaled, scale).stripTrailingZeros().toPlainString();
    }
}
