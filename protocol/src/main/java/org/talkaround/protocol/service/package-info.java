/**
 * How a behaviour that is neither floor control nor relaying, such as discovery, joins a handset. A service is switched
 * on by top-level keys of the scenario, and registers through {@link java.util.ServiceLoader} as schemes do.
 */
@Internal
@NullMarked
package org.talkaround.protocol.service;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
