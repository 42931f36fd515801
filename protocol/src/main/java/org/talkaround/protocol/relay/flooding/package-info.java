/** Hop-limited flooding (TR 23.779): every UE forwards every packet once. */
@Internal
@NullMarked
package org.talkaround.protocol.relay.flooding;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
