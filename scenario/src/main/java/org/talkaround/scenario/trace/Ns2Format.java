package org.talkaround.scenario.trace;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.talkaround.core.api.Settings;

/** ns-2 movement files, as setdest, BonnMotion, SUMO and The ONE write them. */
final class Ns2Format implements TraceFormat {
    private static final Pattern MOVEMENT = Pattern.compile("[ \\t]set[ \\t]+[XYZ]_[ \\t]|[ \\t]setdest[ \\t]");

    @Override
    public String name() {
        return "ns-2";
    }

    @Override
    public List<String> keys() {
        return List.of("setdest");
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("$god_ ") || MOVEMENT.matcher(start).find();
    }

    @Override
    public Trace read(Lines lines, Settings entry) throws IOException {
        return new Ns2Reader(lines, entry.choice("setdest", "", Ns2Reader.FOUR_NUMBER_LAYOUTS)).read();
    }
}
