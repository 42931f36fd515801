package org.talkaround.protocol.relay.negotiated;

import com.google.protobuf.BoolValue;
import com.google.protobuf.Empty;
import com.google.protobuf.Int32Value;
import com.google.protobuf.Int64Value;
import com.google.protobuf.StringValue;
import java.util.List;
import org.talkaround.core.api.Settings;
import org.talkaround.core.api.Time;
import org.talkaround.protocol.api.Figure;
import org.talkaround.protocol.api.Floor;
import org.talkaround.protocol.api.FloorContext;
import org.talkaround.protocol.api.FloorScheme;
import org.talkaround.protocol.api.MessageType;
import org.talkaround.protocol.api.Network;
import org.talkaround.protocol.api.Packet;
import org.talkaround.protocol.api.Press;
import org.talkaround.protocol.api.Role;
import org.talkaround.protocol.api.UeProfile;

/** The least floor with an arbitrator and no Acks: UE 0 announces itself, never talks, and grants every request. */
public final class AcklessFloorScheme implements FloorScheme {
    static final int ARBITRATOR = 0;
    static final long ANNOUNCEMENT_INTERVAL_US = 5 * Time.SECOND;
    static final Figure ANNOUNCEMENT_HEARD_BY = Figure.count("test.announcement_heard_by", "The UE that heard one");

    private static final StringValue ANNOUNCEMENT = StringValue.getDefaultInstance();
    private static final Int32Value REQUEST = Int32Value.getDefaultInstance();
    private static final Int64Value GRANT = Int64Value.getDefaultInstance();
    private static final Empty VOICE = Empty.getDefaultInstance();
    private static final BoolValue RELEASE = BoolValue.getDefaultInstance();

    private enum Ackless implements Plan, Floor {
        INSTANCE;

        @Override
        public Floor newFloor(UeProfile ue, int group) {
            return this;
        }

        @Override
        public void onStart(FloorContext context) {
            if (context.ue() == ARBITRATOR) {
                context.setTimer(INSTANCE, 0);
            }
        }

        @Override
        public void onTimer(FloorContext context, Enum<?> timer, int key) {
            context.send(ANNOUNCEMENT);
            context.setTimer(INSTANCE, ANNOUNCEMENT_INTERVAL_US);
        }

        @Override
        public void onPress(FloorContext context, Press press) {
            context.send(REQUEST, ARBITRATOR);
        }

        @Override
        public void onRelease(FloorContext context) {
            context.send(RELEASE);
        }

        @Override
        public void onSpeech(FloorContext context) {
            context.send(VOICE);
        }

        @Override
        public void onSilence(FloorContext context) {}

        @Override
        public void onPacket(FloorContext context, Packet packet, double marginDb) {
            if (packet.role() == Role.OPENING) {
                context.report(ANNOUNCEMENT_HEARD_BY, context.ue());
            } else if (packet.subject() == context.ue() && packet.body() instanceof Int32Value) {
                context.send(GRANT, packet.origin());
            } else if (packet.subject() == context.ue() && context.wantsFloor()) {
                context.startTalking();
            }
        }
    }

    @Override
    public String name() {
        return "ackless";
    }

    @Override
    public List<MessageType<?>> messages() {
        return List.of(
                MessageType.of("announcement", ANNOUNCEMENT, Role.OPENING),
                MessageType.of("request", REQUEST, Role.SIGNAL),
                MessageType.of("grant", GRANT, Role.SIGNAL),
                MessageType.of("voice", VOICE, Role.VOICE),
                MessageType.of("release", RELEASE, Role.CLOSING).withMedia());
    }

    @Override
    public List<Class<?>> stateClasses() {
        return List.of(Ackless.class);
    }

    @Override
    public List<Figure> figures() {
        return List.of(ANNOUNCEMENT_HEARD_BY);
    }

    @Override
    public Plan configure(Settings floor, Network network) {
        return Ackless.INSTANCE;
    }
}
