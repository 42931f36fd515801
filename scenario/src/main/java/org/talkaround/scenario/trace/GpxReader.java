package org.talkaround.scenario.trace;

import java.io.IOException;
import java.time.Instant;
import org.talkaround.core.api.Time;
import org.talkaround.core.motion.Point;
import org.talkaround.scenario.text.Words;
import org.talkaround.scenario.yaml.Section;

/** GPX 1.0 and 1.1: each track that has timed points is a node. */
final class GpxReader {
    /** GPS time began in 1980. Receivers without a clock write 1901, 1970 or the year 1. */
    private static final long EARLIEST_US =
            Instant.parse("1980-01-07T00:00:00Z").getEpochSecond() * Time.SECOND;

    private static final double LOWEST_METRES = -1_000;
    private static final double HIGHEST_METRES = 50_000;

    private final Lines lines;
    private final Recording recording;
    private final Xml xml;
    private final Dates dates;

    private GpxReader(Lines lines, Section entry, Recording recording) throws IOException {
        this.lines = lines;
        this.recording = recording;
        dates = new Dates(lines, entry, recording);
        xml = new Xml(lines, "gpx");
    }

    static boolean recognises(String start) {
        return Xml.hasElement(start, "gpx");
    }

    static void read(Lines lines, Section entry, Recording recording) throws IOException {
        recording.isGeographic = true;
        recording.isDated = true;
        new GpxReader(lines, entry, recording).readAll();
    }

    private void readAll() {
        int tracks = 0;
        while (xml.nextChildOf(1)) {
            switch (xml.name()) {
                case "trk" -> readTrack(++tracks);
                case "wpt" -> recording.skipped.note("waypoint", lines);
                case "rte" -> recording.skipped.note("route", lines);
                default -> {}
            }
        }
        xml.finish();
    }

    private void readTrack(int number) {
        int firstLine = lines.place().line();
        Samples track = new Samples();
        String name = "";
        while (xml.nextChildOf(2)) {
            if (xml.name().equals("name")) {
                name = Words.composed(xml.text().replaceAll("\\s+", " "));
            } else if (xml.name().equals("trkseg")) {
                while (xml.nextChildOf(3)) {
                    if (xml.name().equals("trkpt")) {
                        readPoint(track);
                    }
                }
            } else if (xml.name().equals("trkpt")) {
                readPoint(track);
            }
        }
        lines.moveTo(firstLine);
        if (track.isEmpty()) {
            recording.skipped.note("untimed track", lines);
            return;
        }
        String id = name.isEmpty() ? Integer.toString(number) : name;
        while (recording.nodes.containsKey(id)) {
            id += "-" + number;
        }
        recording.requireValid(id);
        recording.requireRoomAfter(recording.nodes.size());
        recording.nodes.put(id, track);
    }

    private void readPoint(Samples track) {
        double latitude = lines.number(xml.attribute("lat"), "lat", -90, 90);
        double longitude = lines.number(xml.attribute("lon"), "lon", -180, 180);
        String time = "";
        String elevation = "";
        for (int point = xml.depth(); xml.nextChildOf(point); ) {
            if (xml.name().equals("time")) {
                time = xml.text();
            } else if (xml.name().equals("ele")) {
                elevation = xml.text();
            }
        }
        long timeUs = dates.parseUs(time).orElse(Long.MIN_VALUE);
        if (timeUs < EARLIEST_US) {
            recording.skipped.note(time.isEmpty() ? "untimed point" : "wrongly dated point", lines);
        } else if (Places.isNoFix(longitude, latitude)) {
            recording.skipped.note("fixless point", lines);
        } else {
            recording.add(track, timeUs, new Point(longitude, latitude, metresOf(elevation)));
        }
    }

    private double metresOf(String elevation) {
        double metres = Words.decimal(elevation);
        if (metres >= LOWEST_METRES && metres <= HIGHEST_METRES) {
            return metres;
        }
        if (!elevation.isEmpty()) {
            recording.skipped.note("impossible elevation", lines);
        }
        return Double.NaN;
    }
}
