package org.talkaround.scenario.trace;

import java.util.Locale;
import java.util.regex.Pattern;
import org.talkaround.scenario.text.Words;

/** What a column of a table means, and its usual headings in lower case without spaces or marks. */
enum Column {
    TIME("time times t ts timestamp timestamps datetime timeutc utc seconds timesec timeseconds timems timesteptime"),
    DATE("date"),
    ID("id node nodeid ue ueid name vehicle vehicleid device deviceid track trackid user userid"),
    X("x xm posx xpos east easting vehiclex"),
    Y("y ym posy ypos north northing vehicley"),
    Z("z zm posz zpos alt altm altitude altitudem ele elevation elevationm height heightm vehiclez"),
    LATITUDE("latitude lat latdeg latitudedeg"),
    LONGITUDE("longitude lon lng long londeg longitudedeg");

    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

    private final String headings;

    Column(String headings) {
        this.headings = " " + headings + " ";
    }

    static String fold(String heading) {
        return MARKS.matcher(Words.composed(heading).toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Its key under {@code columns}. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isUsuallyHeaded(String folded) {
        return headings.contains(" " + folded + " ");
    }
}
