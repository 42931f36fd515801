/** What can be seen of a run while it goes on. Looking never changes a result. */
@Internal
@NullMarked
package org.talkaround.results.live;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
