/** Public API: virtual time, random draws, and reading settings with errors that name their place. */
@NullMarked
package org.talkaround.core.api;

import org.jspecify.annotations.NullMarked;
