/** The run's side: it lays out partitions, leads the nodes through the windows, and keeps the results. */
@Internal
@NullMarked
package org.talkaround.actors.run;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
