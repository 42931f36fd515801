/** Movement that other tools wrote. A new format implements {@code TraceFormat} and gets a line in {@code Traces}. */
@Internal
@NullMarked
package org.talkaround.scenario.trace;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
