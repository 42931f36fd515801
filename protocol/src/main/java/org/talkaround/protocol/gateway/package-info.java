/**
 * The gateway between an off-network group and its on-network half (S6-150009, "Relaying Direct Mode to Network Mode"),
 * with a model of the MCPTT server and of its users.
 */
@Internal
@NullMarked
package org.talkaround.protocol.gateway;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
