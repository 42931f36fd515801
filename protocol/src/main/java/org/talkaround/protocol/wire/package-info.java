/** The envelope around every message, and the conversion between packets and frames. */
@Internal
@NullMarked
package org.talkaround.protocol.wire;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
