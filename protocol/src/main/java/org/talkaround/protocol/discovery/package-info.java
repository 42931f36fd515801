/**
 * ProSe direct discovery (TS 23.303): of group members and of UE-to-network relays, and what a relay announces of its
 * cell to the remote UEs that ask.
 */
@Internal
@NullMarked
package org.talkaround.protocol.discovery;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
