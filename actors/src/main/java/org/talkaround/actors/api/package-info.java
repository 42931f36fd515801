/** Talkaround as a library: {@link org.talkaround.actors.api.Experiment} runs a scenario in the caller's JVM. */
@NullMarked
package org.talkaround.actors.api;

import org.jspecify.annotations.NullMarked;
