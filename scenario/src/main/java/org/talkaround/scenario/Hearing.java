package org.talkaround.scenario;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.talkaround.core.motion.Point;
import org.talkaround.radio.LinkBudget;

/** Who hears whom at time 0, on an empty channel: the propagation model, overridden by links. */
final class Hearing {
    private final LinkBudget budget;
    private final Point[] places;
    private final BitSet switchedOn = new BitSet();
    private final Map<Integer, Map<Integer, Double>> linksFrom = new HashMap<>();
    private final boolean hasGeometry;
    private long pairsTried;

    Hearing(Scenario scenario) {
        budget = new LinkBudget(scenario.radio(), scenario.seed());
        hasGeometry = scenario.radio().needsPositions();
        Positions positions = new Positions(scenario);
        places = new Point[scenario.ues().size()];
        for (int ue = 0; ue < places.length; ue++) {
            places[ue] = positions.of(ue);
            switchedOn.set(ue, scenario.ues().get(ue).startsOn() && positions.isPresent(ue));
        }
        scenario.orders().stream().takeWhile(order -> order.atUs() == 0).forEach(this::apply);
        scenario.ues().stream()
                .map(UeSpec::profile)
                .filter(ue -> !ue.hasRadio())
                .forEach(ue -> switchedOn.clear(ue.ue()));
    }

    private void apply(Order order) {
        if (order instanceof Order.Link link) {
            linksFrom.computeIfAbsent(link.from(), from -> new TreeMap<>()).put(link.ue(), link.marginDb());
        } else if (order instanceof Order.SwitchOn || order instanceof Order.SwitchOff) {
            switchedOn.set(order.ue(), order instanceof Order.SwitchOn);
        }
    }

    int[] switchedOn() {
        return switchedOn.stream().toArray();
    }

    /** The work done so far, by which callers bound their effort in the same way on every machine. */
    long pairsTried() {
        return pairsTried;
    }

    double marginDb(int from, int to) {
        pairsTried++;
        Double fixed = linksFrom.isEmpty() ? null : linksOf(from).get(to);
        return fixed != null ? fixed : budget.marginDb(from, places[from], to, places[to]);
    }

    /** An index of some UEs, given in rising order. */
    Crowd among(int[] ues) {
        return new Crowd(ues);
    }

    private Map<Integer, Double> linksOf(int from) {
        return linksFrom.getOrDefault(from, Map.of());
    }

    /** A grid of cells as wide as the radio's reach, so that a listener is in one of the nine around a sender. */
    final class Crowd {
        private record Cell(long column, long row) {}

        private final int[] ues;
        private final Map<Cell, IntArrayList> cells = new HashMap<>();

        private Crowd(int[] ues) {
            this.ues = ues;
            if (hasGeometry) {
                for (int ue : ues) {
                    cells.computeIfAbsent(cellOf(ue), cell -> new IntArrayList())
                            .add(ue);
                }
            }
        }

        /** Those of the crowd who hear the UE, among those who are wanted. */
        IntArrayList listenersOf(int from, IntPredicate wanted) {
            IntArrayList listeners = new IntArrayList();
            Map<Integer, Double> links = linksOf(from);
            for (int to : links.keySet()) {
                if (marginDb(from, to) >= 0 && Arrays.binarySearch(ues, to) >= 0 && wanted.test(to)) {
                    listeners.add(to);
                }
            }
            for (IntArrayList cell : cellsAround(from)) {
                for (int i = 0; i < cell.size(); i++) {
                    int to = cell.getInt(i);
                    if (to == from || !wanted.test(to) || (!links.isEmpty() && links.containsKey(to))) {
                        pairsTried++;
                    } else if (marginDb(from, to) >= 0) {
                        listeners.add(to);
                    }
                }
            }
            return listeners;
        }

        private List<IntArrayList> cellsAround(int ue) {
            Cell centre = cellOf(ue);
            List<IntArrayList> around = new ArrayList<>();
            for (long column = centre.column() - 1; column <= centre.column() + 1; column++) {
                for (long row = centre.row() - 1; row <= centre.row() + 1; row++) {
                    IntArrayList cell = cells.get(new Cell(column, row));
                    if (cell != null) {
                        around.add(cell);
                    }
                }
            }
            return around;
        }

        private Cell cellOf(int ue) {
            double sideMetres = Math.max(1, budget.reachMetres());
            return new Cell(
                    (long) Math.floor(places[ue].x() / sideMetres), (long) Math.floor(places[ue].y() / sideMetres));
        }
    }
}
