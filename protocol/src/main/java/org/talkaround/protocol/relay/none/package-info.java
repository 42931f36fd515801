/** No relaying: a UE hears only those in its own range. */
@Internal
@NullMarked
package org.talkaround.protocol.relay.none;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
