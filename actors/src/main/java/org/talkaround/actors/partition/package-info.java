/**
 * One partition: its state as plain data, and the sharded entity, radio-medium actor and UE actors that work on it.
 */
@Internal
@NullMarked
package org.talkaround.actors.partition;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
