/**
 * Altruistic multicast forwarding, proposed for TR 23.779: UEs learn their neighbourhood from HELLOs, and forward a
 * packet unasked if a neighbour that wants it has probably missed it. Clause numbers are the proposal's.
 */
@Internal
@NullMarked
package org.talkaround.protocol.relay.altruistic;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
