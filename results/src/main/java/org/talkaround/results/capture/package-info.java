/** The packet capture of {@code --pcap}, and the Wireshark profile that decodes it. */
@Internal
@NullMarked
package org.talkaround.results.capture;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
