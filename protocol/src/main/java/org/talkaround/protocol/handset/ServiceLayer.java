package org.talkaround.protocol.handset;

import com.google.protobuf.MessageLite;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.Frame;
import org.talkaround.core.api.Draws;
import org.talkaround.core.motion.Point;
import org.talkaround.protocol.service.Service;
import org.talkaround.protocol.service.ServiceContext;

/** Hosts one service. */
final class ServiceLayer extends Layer implements ServiceContext {
    final Service service;

    /** Its scheme's place in {@link Stack#schemes}. */
    final int scheme;

    ServiceLayer(Handset handset, int scheme, Service service, Draws draws) {
        super(handset, draws);
        this.scheme = scheme;
        this.service = service;
    }

    void stop(boolean graceful) {
        if (graceful) {
            service.onStop(this);
        }
        handset.timers.cancelAll(this);
        service.onOff(this);
    }

    @Override
    void onTimer(Enum<?> timer, int key) {
        service.onTimer(this, timer, key);
    }

    @Override
    public boolean isOn() {
        return handset.isOn();
    }

    @Override
    public Point position() {
        return handset.host().position();
    }

    @Override
    public void send(int group, MessageLite message) {
        handset.relay.send(group, message);
    }

    @Override
    public void probe(int group) {
        handset.host()
                .transmit(Frame.probe(ue(), group), handset.stack().period().signallingSet());
    }

    @Override
    public OptionalInt askFloor(int group) {
        FloorLayer layer = Objects.requireNonNull(handset.floorOf(group));
        return layer.floor().onDiscoverySend(layer);
    }

    @Override
    public void tellFloor(int group, int ue, int info) {
        FloorLayer layer = Objects.requireNonNull(handset.floorOf(group));
        layer.floor().onDiscoveryHeard(layer, ue, info);
    }

    @Override
    public <T> @Nullable T sibling(Class<T> type) {
        return handset.service(type);
    }

    @Override
    public void tellSiblings(Object news) {
        for (ServiceLayer other : handset.services) {
            if (other != this) {
                other.service.onCommand(other, news);
            }
        }
    }
}
