package org.talkaround.actors.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The steps of one round. */
final class Script {
    private record Step(int atMs, String keys) {}

    private final List<Step> steps = new ArrayList<>();

    void add(int atMs, String keys) {
        steps.add(new Step(atMs, keys));
    }

    String yaml(int rounds) {
        steps.sort(Comparator.comparingInt(Step::atMs));
        StringBuilder yaml = new StringBuilder("script:\n");
        for (int round = 0; round < rounds; round++) {
            for (Step step : steps) {
                yaml.append("  - {at: " + (round * Timetable.ROUND_MS + step.atMs()) + "ms, " + step.keys() + "}\n");
            }
        }
        return yaml.toString();
    }
}
