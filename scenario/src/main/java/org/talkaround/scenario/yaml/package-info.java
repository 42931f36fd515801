/**
 * YAML as an immutable tree that knows where each value was written, and the means to read it strictly. It knows no
 * scenario key. Scalars stay text until a reader asks for a number, so {@code no} and {@code 007} are ordinary ids.
 */
@Internal
@NullMarked
package org.talkaround.scenario.yaml;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
