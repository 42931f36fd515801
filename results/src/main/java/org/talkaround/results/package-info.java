/** What happened in a run: sums that partitions keep, figures that need a whole group, and the summary of both. */
@Internal
@NullMarked
package org.talkaround.results;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
