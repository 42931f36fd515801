package org.talkaround.protocol.api;

import java.util.function.Function;
import org.talkaround.core.api.Settings;

/** A word after the script's {@code do:}. The reader makes a command, as plain data, of the step's other keys. */
public record Verb(String name, Function<Settings, Object> reader) {}
