package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.HeightLimit;
import io.weilan.core.Position;
import io.weilan.core.Volume;
import io.weilan.core.Waypoint;
import io.weilan.fence.engine.Engine;
import io.weilan.fence.plan.Clearance;
import io.weilan.fence.plan.LegCheck;
import io.weilan.fence.plan.LevelSearch;
import io.weilan.fence.plane.Mercator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * Plans a short path round the fences, to a goal or to home. The path is one straight leg if that is free. Otherwise it
 * climbs or descends at the start, goes round at one height, and climbs or descends at the goal. Each leg is checked
 * with the engine that judges the flight, against all that is forbidden while the aircraft may be on it.
 *
 * <p>It belongs to one thread. It allocates and may take milliseconds, so keep it off the control thread. The settings
 * throw {@link BadInputException} when out of range.
 */
public final class PathPlanner {
    private static final int MAX_HEIGHTS = 8;
    private static final double MAX_METRES = 500_000;

    /** A path over or under a zone passes this far outside its clearance. */
    private static final double PAST_LIMIT_METRES = 0.1;

    private final FenceSet fences;
    private Clearance margins = new Clearance(0, 0);
    private Clearance standOff = new Clearance(6, 3);
    private double metresPerSecond = 10;
    private double lowestMetres = Double.NaN;
    private double highestMetres = Double.NaN;

    public PathPlanner(FenceSet fences) {
        this.fences = fences;
    }

    /** Always kept from forbidden air, besides the start's own accuracy. At first both are 0. */
    public PathPlanner margins(double horizontalMetres, double verticalMetres) {
        margins = clearance("margin", horizontalMetres, verticalMetres);
        return this;
    }

    /** Kept outside the margins too, except where the start or the goal lies within it. At first 6 m and 3 m. */
    public PathPlanner standOff(double horizontalMetres, double verticalMetres) {
        standOff = clearance("stand-off", horizontalMetres, verticalMetres);
        return this;
    }

    /** The ground speed, for the fences' time windows. At first 10. The flight may be a quarter faster or slower. */
    public PathPlanner speed(double newMetresPerSecond) {
        metresPerSecond = Ranges.require("the speed in m/s", newMetresPerSecond, 0.01, 300);
        return this;
    }

    /**
     * The heights above take-off between which the path may go round, over or under the fences. At first it goes only
     * round them, at the height of the start or of the goal.
     */
    public PathPlanner heights(double lowest, double highest) {
        Ranges.require("the lowest height in metres", lowest, -Waypoint.MAX_HEIGHT_METRES, Waypoint.MAX_HEIGHT_METRES);
        highestMetres = Ranges.require("the highest height in metres", highest, lowest, Waypoint.MAX_HEIGHT_METRES);
        lowestMetres = lowest;
        return this;
    }

    /**
     * Plans from a state's position, height and time. Without a time, timed restrictions are in force.
     *
     * @param goalHeightMetres above take-off; 0 to land there, as at home
     */
    public PlannedPath plan(AircraftState from, Position goal, double goalHeightMetres) {
        Ranges.require(
                "the goal's height in metres",
                goalHeightMetres,
                -Waypoint.MAX_HEIGHT_METRES,
                Waypoint.MAX_HEIGHT_METRES);
        if (!Engine.isPlaced(from) || Math.abs(from.heightMetres()) > Waypoint.MAX_HEIGHT_METRES) {
            return none("the start has no position or no height");
        }
        if (Math.abs(goal.latE7()) > Mercator.MAX_LAT_E7
                || !(new Position(from.latE7(), from.lonE7()).metresTo(goal) <= MAX_METRES)) {
            return none("the goal is beyond 80 degrees of latitude, or more than 500 km away");
        }
        return new Trip(from, Waypoint.of("goal", goal, goalHeightMetres)).plan();
    }

    private static Clearance clearance(String name, double horizontalMetres, double verticalMetres) {
        return new Clearance(
                Ranges.require("the horizontal " + name + " in metres", horizontalMetres, 0, Engine.MAX_MARGIN_METRES),
                Ranges.require("the vertical " + name + " in metres", verticalMetres, 0, Waypoint.MAX_HEIGHT_METRES));
    }

    private static PlannedPath none(String why) {
        return new PlannedPath(List.of(), why);
    }

    /** One call of {@link #plan}. */
    private final class Trip {
        private final AircraftState state;
        private final Waypoint start;
        private final Waypoint goal;
        private final double directMetres;
        private final LegCheck check;
        private final Clearance least;
        private final Clearance full;
        private final Set<Double> offered = new HashSet<>();
        private final Queue<Double> heights = new PriorityQueue<>(Comparator.comparingDouble(this::climbsMetres));

        Trip(AircraftState state, Waypoint goal) {
            this.state = state;
            this.goal = goal;
            start = Waypoint.of("start", new Position(state.latE7(), state.lonE7()), state.heightMetres());
            directMetres = start.position().metresTo(goal.position());
            check = new LegCheck(fences.airspace(), state, metresPerSecond);
            least = new Clearance(
                    Engine.widened(margins.horizontalMetres(), state.horizontalAccuracyMetres()),
                    Engine.widened(margins.verticalMetres(), state.verticalAccuracyMetres()));
            full = new Clearance(
                    least.horizontalMetres() + standOff.horizontalMetres(),
                    least.verticalMetres() + standOff.verticalMetres());
        }

        PlannedPath plan() {
            if (!isFree(start, start.heightMetres(), least, 0)) {
                return none("the start is " + blocked() + ", or within its margin; leave by the way out first");
            }
            if (!isFree(goal, goal.heightMetres(), least, directMetres)) {
                return none("the goal is " + blocked() + ", or within its margin");
            }
            double climbMetres = goal.heightMetres() - start.heightMetres();
            if (isFlown(start.heightMetres())
                    && isFlown(goal.heightMetres())
                    && check.isFree(start.position(), goal.position(), start.heightMetres(), climbMetres, full, 0)) {
                return join(List.of(goal.position()), start.heightMetres(), goal.heightMetres());
            }
            offerEnd(start.heightMetres());
            offerEnd(goal.heightMetres());
            PlannedPath best = none("both ends are on the ground; give the heights to fly at");
            for (int tried = 0; tried < MAX_HEIGHTS && !heights.isEmpty(); tried++) {
                double height = heights.remove();
                if (directMetres + climbsMetres(height) < best.lengthMetres()) {
                    PlannedPath path = atHeight(height);
                    best = path.lengthMetres() < best.lengthMetres() || tried == 0 ? path : best;
                }
            }
            return best;
        }

        private PlannedPath atHeight(double height) {
            double startMetres = Math.abs(height - start.heightMetres());
            if (!isFree(start, height, least, 0) || !isFree(goal, height, least, startMetres + directMetres)) {
                return none("the way up or down at the start or at the goal is " + blocked());
            }
            // An aircraft that flies just under a ceiling may go on at that height.
            Clearance upright = new Clearance(least.horizontalMetres(), full.verticalMetres());
            boolean roomy = check.isFree(start.position(), height, height, upright, 0)
                    && check.isFree(goal.position(), height, height, upright, directMetres);
            Clearance kept = roomy ? full : new Clearance(full.horizontalMetres(), least.verticalMetres());
            LevelSearch search =
                    new LevelSearch(check, start.position(), goal.position(), height, least, kept, startMetres);
            List<Position> corners = search.run();
            search.blockers().forEach(this::offerHeightsPast);
            if (corners.isEmpty()) {
                return none(
                        search.gaveUp()
                                ? "the fences are too many to search; a path may exist"
                                : String.format(
                                        Locale.ROOT,
                                        "the fences leave no path shorter than %.0f km",
                                        search.maxMetres() / 1000));
            }
            PlannedPath path = join(corners, height, height);
            double arrivalMetres = path.lengthMetres() - Math.abs(height - goal.heightMetres());
            return isFree(goal, height, least, arrivalMetres) ? path : none("on arrival the goal is " + blocked());
        }

        private PlannedPath join(List<Position> corners, double firstHeight, double lastHeight) {
            List<Position> ends = new ArrayList<>(List.of(start.position()));
            corners.forEach(corner -> ends.addAll(check.pieces(ends.get(ends.size() - 1), corner)));
            List<Waypoint> points = new ArrayList<>(List.of(start));
            int last = ends.size() - 1;
            for (int i = firstHeight == start.heightMetres() ? 1 : 0; i <= last; i++) {
                if (i < last || lastHeight != goal.heightMetres()) {
                    double height = firstHeight + (lastHeight - firstHeight) * i / last;
                    points.add(Waypoint.of("point " + points.size(), ends.get(i), height));
                }
            }
            points.add(goal);
            return new PlannedPath(points, "");
        }

        private void offerEnd(double height) {
            if (!Double.isNaN(lowestMetres)) {
                offer(Math.max(lowestMetres, Math.min(highestMetres, height)));
            } else if (isFlown(height)) {
                offer(height);
            }
        }

        private void offerHeightsPast(int fence) {
            if (fence >= 0 && !Double.isNaN(lowestMetres)) {
                double pastMetres = full.verticalMetres() + PAST_LIMIT_METRES;
                for (Volume volume : fences.airspace().fence(fence).volumes()) {
                    offer(aboveTakeOff(volume.ceiling()) + pastMetres);
                    offer(aboveTakeOff(volume.floor()) - pastMetres);
                }
            }
        }

        private void offer(double height) {
            if (isFlown(height) && offered.add(height)) {
                heights.add(height);
            }
        }

        /** Whether the path may go along at this height. Without a range, any but that of the ground will do. */
        private boolean isFlown(double height) {
            return Double.isNaN(lowestMetres)
                    ? Math.abs(height) >= 1
                    : height >= lowestMetres && height <= highestMetres;
        }

        private double aboveTakeOff(HeightLimit limit) {
            double ownMetres = switch (limit.frame()) {
                case TAKE_OFF -> state.heightMetres();
                case GROUND ->
                    Double.isNaN(state.aboveGroundMetres()) ? state.heightMetres() : state.aboveGroundMetres();
                case SEA_LEVEL -> state.altitudeMetres();
            };
            return limit.metres() - ownMetres + state.heightMetres();
        }

        private double climbsMetres(double height) {
            return Math.abs(height - start.heightMetres()) + Math.abs(height - goal.heightMetres());
        }

        private boolean isFree(Waypoint end, double toHeight, Clearance clearance, double flownMetres) {
            return check.isFree(end.position(), end.heightMetres(), toHeight, clearance, flownMetres);
        }

        private String blocked() {
            return check.blocker() == ConflictNames.KEEP_IN
                    ? "outside the allowed area"
                    : "in " + ConflictNames.id(fences.airspace(), check.blocker());
        }
    }
}
