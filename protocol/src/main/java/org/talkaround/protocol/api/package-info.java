/**
 * Public API for writing a floor-control or relay scheme. A scheme registers a {@link
 * org.talkaround.protocol.api.Scheme} with {@link java.util.ServiceLoader}; its behaviours are pure state machines
 * that act only through a {@link org.talkaround.protocol.api.Context}.
 */
@NullMarked
package org.talkaround.protocol.api;

import org.jspecify.annotations.NullMarked;
