/** Positions as functions of time. Every kind of movement comes down to straight legs at constant speed. */
@Internal
@NullMarked
package org.talkaround.core.motion;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
