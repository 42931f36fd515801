/** What lets a run go back: checkpoints, and the log of the commands that it was given. */
@Internal
@NullMarked
package org.talkaround.actors.checkpoint;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
