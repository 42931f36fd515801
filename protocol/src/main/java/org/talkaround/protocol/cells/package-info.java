/** The network's cells, and which of them a UE camps on. Discovery and the gateway read it; nothing here is sent. */
@Internal
@NullMarked
package org.talkaround.protocol.cells;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
