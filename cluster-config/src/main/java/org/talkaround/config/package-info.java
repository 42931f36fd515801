/** Pekko's configuration, for one machine and for many. */
@Internal
@NullMarked
package org.talkaround.config;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
