/** What every reader of a user's file needs: decoding, numbers, places for errors, and suggestions for misspellings. */
@Internal
@NullMarked
package org.talkaround.scenario.text;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
