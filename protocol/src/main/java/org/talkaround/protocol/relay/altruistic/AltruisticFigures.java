package org.talkaround.protocol.relay.altruistic;

import java.util.List;
import org.talkaround.protocol.api.Figure;

/** What the altruistic relay measures. */
final class AltruisticFigures {
    static final Figure HELLOS = Figure.count("relay.hellos", "HELLOs sent, however many parts each took");
    static final Figure BACKED_OFF =
            Figure.count("relay.hellos_backed_off", "HELLOs that announced a longer interval than the set one");
    static final Figure FOUND = Figure.count("relay.neighbours_found", "Records added to a 1-hop base");
    static final Figure LOST = Figure.count("relay.neighbours_lost", "Records that decayed from a 1-hop base");
    static final Figure REFUSED = Figure.count("relay.hellos_ignored", "HELLO parts that found the 1-hop base full");
    static final Figure SUPPRESSED =
            Figure.count("relay.forwards_suppressed", "Forwards cancelled on overhearing them");

    static final List<Figure> ALL = List.of(HELLOS, BACKED_OFF, FOUND, LOST, REFUSED, SUPPRESSED);

    private AltruisticFigures() {}
}
