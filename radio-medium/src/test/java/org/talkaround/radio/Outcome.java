package org.talkaround.radio;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One attempt's result, with the receiver's global number. A lost frame has no margin. */
record Outcome(
        int receiver, Transmission transmission, @Nullable Loss loss, double marginDb) {
    static Medium.Listener collector(int[] ues, List<Outcome> out) {
        return new Medium.Listener() {
            @Override
            public void received(int local, Transmission transmission, double marginDb) {
                out.add(new Outcome(ues[local], transmission, null, marginDb));
            }

            @Override
            public void lost(int local, Transmission transmission, Loss reason) {
                out.add(new Outcome(ues[local], transmission, reason, Double.NaN));
            }
        };
    }

    @Override
    public String toString() {
        return transmission.frame().sender() + ">" + receiver + " " + (loss == null ? "received" : loss.label());
    }
}
