/**
 * One handset: the stack of behaviours with what they share, which is timers, duplicate detection, the talk button and
 * the microphone. It is plain data, and is driven by whoever owns the clock.
 */
@Internal
@NullMarked
package org.talkaround.protocol.handset;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
