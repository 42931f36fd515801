/** Membership: how JVMs find each other, who is refused, and which side of a cut goes on. */
@Internal
@NullMarked
package org.talkaround.actors.cluster;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
