package org.talkaround.scenario.trace;

import java.util.List;
import org.talkaround.scenario.mobility.Route;

/** What a file gave: its nodes, and in words what was read and what was skipped. */
public record Trace(List<Traveller> travellers, String summary) {
    public record Traveller(String id, Route route) {}
}
