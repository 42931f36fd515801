/** What a run and its nodes say to each other, and how it is delivered whole, in order and once. */
@Internal
@NullMarked
package org.talkaround.actors.exchange;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
