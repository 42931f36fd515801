/** The mobility models. A new one is a record with a reader, listed in {@code MobilityModels}. */
@Internal
@NullMarked
package org.talkaround.scenario.mobility;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
