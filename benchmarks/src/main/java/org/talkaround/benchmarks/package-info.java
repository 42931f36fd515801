/** What the engine's speed is compared with. */
@NullMarked
package org.talkaround.benchmarks;

import org.jspecify.annotations.NullMarked;
