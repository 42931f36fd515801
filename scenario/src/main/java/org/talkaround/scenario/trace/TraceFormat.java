package org.talkaround.scenario.trace;

import java.io.IOException;
import java.util.List;
import org.talkaround.core.api.Settings;

/** One kind of trace file. */
interface TraceFormat {
    String name();

    /** Its own keys of the entry of {@code ues} that names the file. */
    List<String> keys();

    /** Judges by the start of the file, whatever its name. */
    boolean recognises(String start);

    Trace read(Lines lines, Settings entry) throws IOException;
}
