/** The result files, and the folder in which they replace earlier ones only when complete. */
@Internal
@NullMarked
package org.talkaround.results.files;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
