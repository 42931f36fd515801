/** Many runs of one scenario side by side: means over seeds, with confidence intervals and paired differences. */
@Internal
@NullMarked
package org.talkaround.results.sweep;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
