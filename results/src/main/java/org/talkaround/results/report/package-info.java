/**
 * report.html, for a run and for a sweep: one file that needs no network. A run keeps a bounded chronicle for it; the
 * page's scripts, which are resources of this package, draw it.
 */
@Internal
@NullMarked
package org.talkaround.results.report;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
