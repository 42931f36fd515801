/** The HTTP server of {@code --http}: its guard, the control API and the live page. */
@Internal
@NullMarked
package org.talkaround.cli.http;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
