/** Movement that other tools wrote. Each format is a {@code TraceFormat}, listed in {@code TraceFile}. */
@Internal
@NullMarked
package org.talkaround.scenario.trace;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
