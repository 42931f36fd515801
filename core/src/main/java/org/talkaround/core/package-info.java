/** The few values that every module shares: virtual time, frames, keyed randomness and movement. */
@Internal
@NullMarked
package org.talkaround.core;

import org.jspecify.annotations.NullMarked;
