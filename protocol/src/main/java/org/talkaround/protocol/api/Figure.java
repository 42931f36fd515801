package org.talkaround.protocol.api;

/**
 * Something that a scheme measures. It appears in summary.json under its name, such as {@code relay.requests}; schemes
 * that measure the same thing use the same name.
 */
public record Figure(String name, Kind kind, String description) {
    /** How reported values are summed up. */
    public enum Kind {
        /** Values are added. */
        COUNT,
        /** Values are microseconds, and are given as percentiles. */
        DURATION,
        /** Values are 1 for yes and 0 for no, and are given as the share of yes. */
        RATIO,
        /** A post in a group, see {@link FloorContext#hold}; given as the time with no holder and with several. */
        POST
    }

    public static Figure count(String name, String description) {
        return new Figure(name, Kind.COUNT, description);
    }

    public static Figure duration(String name, String description) {
        return new Figure(name, Kind.DURATION, description);
    }

    public static Figure ratio(String name, String description) {
        return new Figure(name, Kind.RATIO, description);
    }

    public static Figure post(String name, String description) {
        return new Figure(name, Kind.POST, description);
    }
}
