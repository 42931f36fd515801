/**
 * Who hears what. A {@link TransmitQueue} places frames on the resource grid, a {@link LinkBudget} says how strongly they
 * arrive, and a {@link Medium} decides each reception for one partition's UEs, whichever way the UEs are partitioned.
 */
@Internal
@NullMarked
package org.talkaround.radio;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
