package org.talkaround.protocol.handset;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.Period;
import org.talkaround.core.api.Settings;
import org.talkaround.protocol.api.Figure;
import org.talkaround.protocol.api.Floor;
import org.talkaround.protocol.api.FloorScheme;
import org.talkaround.protocol.api.MessageType;
import org.talkaround.protocol.api.Network;
import org.talkaround.protocol.api.Relay;
import org.talkaround.protocol.api.RelayScheme;
import org.talkaround.protocol.api.Role;
import org.talkaround.protocol.api.Scheme;
import org.talkaround.protocol.api.UeProfile;
import org.talkaround.protocol.wire.Catalogue;

/** The protocols that every handset of a run has, with their settings. Immutable plain data. */
public final class Stack {
    private static final int MAX_TTL = 30;

    private final Period period;
    private final Network network;
    private final VoiceSettings voice;
    private final String floorName;
    private final FloorScheme.Plan floor;
    private final String relayName;
    private final RelayScheme.Plan relay;
    private transient @Nullable Catalogue catalogue;

    /** Reads the {@code floor}, {@code relay} and {@code voice} mappings of a scenario. */
    public Stack(Settings scenario, Period period, int maxFrameBytes) {
        Settings floorKeys = scenario.section("floor");
        Settings relayKeys = scenario.section("relay");
        Settings voiceKeys = scenario.section("voice");
        this.period = period;
        floorName = floorKeys.choice("scheme", "precedence", Schemes.floorNames());
        relayName = relayKeys.choice("scheme", "negotiated", Schemes.relayNames());
        FloorScheme floorScheme = Schemes.floor(floorName);
        RelayScheme relayScheme = Schemes.relay(relayName);
        voice = VoiceSettings.read(voiceKeys, period.lengthUs());
        int maxBodyBytes = maxFrameBytes - Catalogue.ENVELOPE_BYTES;
        if (voice.packetBytes() + Catalogue.ENVELOPE_BYTES > maxFrameBytes) {
            throw voiceKeys.problem(
                    "bytes",
                    "a packet of " + voice.packetBytes() + " voice bytes and up to " + Catalogue.ENVELOPE_BYTES
                            + " of headers does not fit the " + maxFrameBytes + " bytes of a slot");
        }
        int givenTtl = relayKeys.integer("ttl", 3, 0, MAX_TTL);
        int ttl = relayScheme.forwards() ? givenTtl : 0;
        network = new Network(
                period.lengthUs(),
                maxBodyBytes,
                ttl,
                floorKeys.integer("hops", ttl + 1, 1, MAX_TTL + 1),
                voice.silenceIntervalUs(),
                floorScheme.messages().stream().anyMatch(type -> type.role() == Role.ACK));
        floor = floorScheme.configure(floorKeys, network);
        relay = relayScheme.configure(relayKeys, network);
    }

    private Stack(Stack other, FloorScheme.Plan floor) {
        period = other.period;
        network = other.network;
        voice = other.voice;
        floorName = other.floorName;
        this.floor = floor;
        relayName = other.relayName;
        relay = other.relay;
    }

    /** The same protocols, once the scenario's UEs are known. */
    public Stack withUes(List<UeProfile> ues) {
        return new Stack(this, floor.withUes(ues));
    }

    public Period period() {
        return period;
    }

    public Network network() {
        return network;
    }

    public VoiceSettings voice() {
        return voice;
    }

    public String floorName() {
        return floorName;
    }

    public String relayName() {
        return relayName;
    }

    public boolean hearsAllGroups() {
        return relay.hearsAllGroups();
    }

    /** The schemes in use. */
    public List<Scheme> schemes() {
        return List.of(Schemes.floor(floorName), Schemes.relay(relayName));
    }

    public List<Figure> figures() {
        return schemes().stream()
                .flatMap(scheme -> scheme.figures().stream())
                .distinct()
                .toList();
    }

    public Catalogue catalogue() {
        // Two threads may both build it; the results are equal and immutable.
        Catalogue known = catalogue;
        if (known == null) {
            List<MessageType<?>> types = new ArrayList<>();
            schemes().forEach(scheme -> types.addAll(scheme.messages()));
            known = new Catalogue(types, Schemes.relay(relayName).notePrototype());
            catalogue = known;
        }
        return known;
    }

    Floor newFloor(UeProfile ue, int group) {
        return floor.newFloor(ue, group);
    }

    Relay newRelay(UeProfile ue) {
        return relay.newRelay(ue);
    }
}
