/** The commands. Progress and errors go to standard error, results to standard output and to files. */
@Internal
@NullMarked
package org.talkaround.cli;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
