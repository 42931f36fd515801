/** The engine. {@link org.talkaround.actors.Engine} starts an actor system and runs scenarios on it. */
@Internal
@NullMarked
package org.talkaround.actors;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
