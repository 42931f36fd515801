package org.talkaround.protocol.service;

import org.talkaround.protocol.api.Packet;

/** One packet's worth of speech, whichever way it travels. The speaker and the sequence number identify it. */
public record Speech(int speaker, int sequence, long bornUs) {
    public static Speech of(Packet voice) {
        Packet.Proxied proxied = voice.proxied();
        return proxied == null
                ? new Speech(voice.origin(), voice.sequence(), voice.bornUs())
                : new Speech(proxied.speaker(), proxied.sequence(), voice.bornUs());
    }
}
