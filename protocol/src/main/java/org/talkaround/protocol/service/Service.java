package org.talkaround.protocol.service;

import org.talkaround.protocol.api.Behaviour;
import org.talkaround.protocol.api.Packet;

/**
 * A service in one UE. Unlike floor control and relaying it outlasts a switch-off, so that it goes on knowing the state
 * of the world: it gets commands while off, and {@link #onStart} at every switch-on.
 */
public interface Service extends Behaviour<ServiceContext> {
    /** The UE has gone off, abruptly or after {@link #onStop}, and the service's timers are cancelled. */
    default void onOff(ServiceContext context) {}

    /** Another UE's {@link ServiceContext#probe} shows it to be in range. No decision may rest on this. */
    default void onProbe(int ue, int group) {}

    /** A message of a type that this service registered. */
    default void onPacket(ServiceContext context, Packet packet, double marginDb) {}
}
