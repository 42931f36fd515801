package org.talkaround.actors;

import java.util.List;
import org.talkaround.core.api.Settings;
import org.talkaround.protocol.api.MessageType;
import org.talkaround.protocol.api.Network;
import org.talkaround.protocol.api.Packet;
import org.talkaround.protocol.api.Relay;
import org.talkaround.protocol.api.RelayContext;
import org.talkaround.protocol.api.RelayScheme;
import org.talkaround.protocol.api.UeProfile;

/** Misbehaves in the second UE, 1.234 s after it is switched on. */
public final class FaultyRelayScheme implements RelayScheme {
    private record Faulty(String fault) implements Plan, Relay {
        private enum Timer {
            FAULT
        }

        @Override
        public Relay newRelay(UeProfile ue) {
            return this;
        }

        @Override
        public void onStart(RelayContext context) {
            if (context.ue() == 1) {
                context.setTimer(Timer.FAULT, 1_234_000);
            }
        }

        @Override
        public void onTimer(RelayContext context, Enum<?> timer, int key) {
            switch (fault) {
                case "spin" -> context.setTimer(timer, 0);
                case "assert" -> throw new AssertionError("on purpose");
                default -> throw new ArithmeticException("on purpose");
            }
        }

        @Override
        public void onPacket(RelayContext context, Packet packet, double marginDb, boolean firstCopy) {}
    }

    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public List<MessageType<?>> messages() {
        return List.of();
    }

    @Override
    public List<Class<?>> stateClasses() {
        return List.of(Faulty.class);
    }

    @Override
    public Plan configure(Settings relay, Network network) {
        return new Faulty(relay.text("fault", "throw"));
    }
}
