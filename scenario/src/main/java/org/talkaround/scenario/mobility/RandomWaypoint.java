package org.talkaround.scenario.mobility;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.Hashing;
import org.talkaround.core.KeyedRandom;
import org.talkaround.core.api.Time;
import org.talkaround.core.motion.Leg;
import org.talkaround.core.motion.Point;
import org.talkaround.core.motion.Walk;
import org.talkaround.scenario.yaml.Node;
import org.talkaround.scenario.yaml.Section;
import org.talkaround.scenario.yaml.Value;

/**
 * {@code random-waypoint}: goes straight to a uniformly drawn place at a uniformly drawn speed, pauses, and repeats.
 * Without a start it sets off from such a place. Speeds are in metres a second.
 */
public record RandomWaypoint(
        Area area,
        double minSpeed,
        double maxSpeed,
        long minPauseUs,
        long maxPauseUs,
        @Nullable Point start) implements MobilityModel {
    /** However small the area and high the speed, time moves on. */
    private static final long SHORTEST_LEG_US = Time.MILLISECOND;

    static RandomWaypoint read(Section keys, @Nullable Point position) {
        keys.expect("area", "speed", "pause");
        Area area = Area.read(keys.value("area"));
        List<Double> speeds =
                range(keys.value("speed"), speed -> speed.number(0, MobilityModels.FASTEST_METRES_PER_SECOND));
        if (speeds.get(1) == 0) {
            throw keys.problem("speed", "must be above 0; for a UE that stands still use model: static");
        }
        List<Long> pausesUs = keys.has("pause")
                ? range(keys.value("pause"), pause -> pause.durationUs(0, Time.LONGEST))
                : List.of(0L, 0L);
        return new RandomWaypoint(area, speeds.get(0), speeds.get(1), pausesUs.get(0), pausesUs.get(1), position);
    }

    private static <T extends Comparable<T>> List<T> range(Value value, Function<Value, T> reader) {
        List<Value> ends = value.node() instanceof Node.Scalar
                ? List.of(value, value)
                : value.items("one value or [min, max]", 2, 2);
        List<T> range = ends.stream().map(reader).toList();
        if (range.get(0).compareTo(range.get(1)) > 0) {
            throw value.problem("the minimum is above the maximum; the order is [min, max]");
        }
        return range;
    }

    @Override
    public Walk walk(long seed, String id) {
        return new Wander(this, new KeyedRandom(seed, Hashing.of(id), "walk"));
    }

    private static final class Wander implements Walk {
        private final RandomWaypoint model;
        private final KeyedRandom draws;
        private Point here;
        private long nowUs;
        private long pauseUs;

        Wander(RandomWaypoint model, KeyedRandom draws) {
            this.model = model;
            this.draws = draws;
            Point drawn = model.area.draw(draws, 0);
            here = model.start == null ? drawn : model.start;
        }

        @Override
        public Leg nextLeg() {
            Leg leg = pauseUs > 0 ? pause() : travel();
            nowUs = leg.endUs();
            return leg;
        }

        private Leg pause() {
            Leg leg = Leg.standing(here, nowUs, nowUs + pauseUs);
            pauseUs = 0;
            return leg;
        }

        private Leg travel() {
            Point from = here;
            here = model.area.draw(draws, from.z());
            double speed = model.maxSpeed - draws.uniform() * (model.maxSpeed - model.minSpeed);
            pauseUs = draws.between(model.minPauseUs, model.maxPauseUs);
            long arrivalUs = Leg.towards(from, nowUs, here, speed).endUs();
            return Leg.between(from, nowUs, here, Math.max(arrivalUs, nowUs + SHORTEST_LEG_US));
        }
    }
}
