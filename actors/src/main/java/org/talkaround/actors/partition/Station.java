package org.talkaround.actors.partition;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.api.Time;
import org.talkaround.protocol.handset.Handset;
import org.talkaround.protocol.handset.Occurrence;
import org.talkaround.protocol.handset.Wire;
import org.talkaround.scenario.Order;
import org.talkaround.scenario.Presses;
import org.talkaround.scenario.UeSpec;

/** The state of one UE's actor: the handset, and when its user will press next. Plain data. */
final class Station {
    /** Far more than any protocol needs in a window; beyond it a timer is setting itself with no delay. */
    private static final int MAX_TIMERS_A_WINDOW = 100_000;

    private static final Turn.Extras NO_EXTRAS = new Turn.Extras();

    final String id;
    final Handset handset;
    private final @Nullable Presses presses;

    Station(Setup setup, UeSpec ue) {
        id = ue.id();
        handset = new Handset(setup.stack(), ue.profile(), setup.seed());
        presses = ue.traffic() == null ? null : ue.traffic().presses(setup.seed(), ue);
    }

    /** Handles a window in time order. At one instant: receptions, wires, timers, orders, then random presses. */
    void take(Turn turn) {
        List<Order> orders = turn.extras == null ? NO_EXTRAS.orders : turn.extras.orders;
        List<Wire> wiresIn = turn.extras == null ? NO_EXTRAS.wiresIn : turn.extras.wiresIn;
        int arrival = 0;
        int order = 0;
        int wire = 0;
        int timers = 0;
        while (true) {
            long timerUs = handset.nextTimerUs();
            long orderUs = order < orders.size() ? orders.get(order).atUs() : Time.NEVER;
            long wireUs = wire < wiresIn.size() ? wiresIn.get(wire).atUs() : Time.NEVER;
            long dueUs = Math.min(Math.min(timerUs, orderUs), Math.min(wireUs, nextPressUs()));
            // A frame can arrive after the end only in a last window that the duration cuts short.
            if (arrival < turn.arrivals && turn.arrivalUs[arrival] <= Math.min(dueUs, turn.endUs)) {
                at(turn, turn.arrivalUs[arrival]).receive(turn.frames[arrival], turn.marginsDb[arrival]);
                arrival++;
            } else if (dueUs >= turn.endUs) {
                turn.nextDueUs = dueUs;
                turn.radioOn = handset.isRadioOn();
                return;
            } else if (dueUs == wireUs) {
                at(turn, dueUs).receive(wiresIn.get(wire++));
            } else if (dueUs == timerUs) {
                if (++timers > MAX_TIMERS_A_WINDOW) {
                    throw new IllegalStateException("its timers fire without end");
                }
                at(turn, dueUs).fireTimer();
            } else if (dueUs == orderUs) {
                obey(turn, orders.get(order++));
            } else {
                Order.Talk press = Objects.requireNonNull(presses).take();
                if (handset.isOn()) {
                    obey(turn, press);
                }
            }
        }
    }

    long nextPressUs() {
        return presses == null ? Time.NEVER : presses.nextUs();
    }

    void finish(Turn turn, long endUs) {
        at(turn, endUs).finish();
    }

    private void obey(Turn turn, Order order) {
        boolean wasOn = at(turn, order.atUs()).isOn();
        if (order instanceof Order.Talk talk) {
            turn.record(new Occurrence.Pressed(talk.atUs(), talk.ue()));
            handset.press(talk.group(), talk.callType(), talk.holdUs());
        } else if (order instanceof Order.Release) {
            handset.letGo();
        } else if (order instanceof Order.SwitchOn) {
            handset.switchOn();
        } else if (order instanceof Order.SwitchOff off) {
            handset.switchOff(off.graceful());
        } else if (order instanceof Order.Command command) {
            handset.command(command.group(), command.command());
        }
        if (handset.isOn() != wasOn) {
            turn.record(new Occurrence.Switched(order.atUs(), order.ue(), !wasOn));
        }
    }

    private Handset at(Turn turn, long nowUs) {
        turn.nowUs = nowUs;
        return handset.at(turn, nowUs);
    }
}
