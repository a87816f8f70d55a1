package io.weilan.fence.advice;

import io.weilan.core.Wgs84;
import io.weilan.fence.engine.Engine;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.ProximitySearch;

/**
 * Searches, a slice at a time, for the place with the least {@link WayCost}.
 *
 * <p>It first looks straight across the nearest free edge, which settles the simple cases exactly. Where that place
 * will not do, as in a corner, or where the edges are too many, it tries points on widening rings: coarsely for a quick
 * answer, then finely, and at last it moves the best point toward the aircraft.
 */
public final class FreePlace {
    private enum Stage {
        EDGE,
        COARSE,
        FINE,
        POLISH,
        DONE
    }

    private static final int EDGE_UNITS = 2000;
    private static final int COARSE_POINTS = 12;
    private static final int FINE_POINTS = 36;
    private static final double COARSE_GROWTH = 0.6;
    private static final double FINE_GROWTH = 0.1;
    private static final double FINEST_METRES = 0.1;

    /** Set it up before each search. */
    public final WayCost cost;

    private Stage stage = Stage.DONE;

    /** No place that will do is nearer than this. */
    private double leastMetres;

    private double firstRadians;
    private double ringMetres;
    private int point;
    private double polishMetres;
    private double bestCost;
    private double bestMetres;
    private double bestRadians;

    public FreePlace(Probe probe) {
        cost = new WayCost(probe);
    }

    public void start() {
        stage = Stage.EDGE;
        bestCost = Double.POSITIVE_INFINITY;
        bestMetres = Double.NaN;
        leastMetres = 0;
        firstRadians = 0;
    }

    /** Works for about so many units of a budget. */
    public void advance(long units) {
        for (cost.usedUnits = 0; cost.usedUnits < units && stage != Stage.DONE; cost.usedUnits++) {
            switch (stage) {
                case EDGE -> crossNearestEdge();
                case COARSE -> tryRing(COARSE_POINTS, COARSE_GROWTH, Stage.FINE);
                case FINE -> tryRing(FINE_POINTS, FINE_GROWTH, Stage.POLISH);
                case POLISH -> polish();
                case DONE -> {}
            }
        }
    }

    boolean isDone() {
        return stage == Stage.DONE;
    }

    /** To the best place so far; NaN for none. */
    public double metres() {
        return bestMetres;
    }

    /** Its direction, clockwise from north. */
    double radians() {
        return bestRadians;
    }

    /** The same in degrees, from 0 up to 360; NaN for none. */
    public double bearingDegrees() {
        return Double.isNaN(bestMetres) ? Double.NaN : Wgs84.wrapDegrees(Math.toDegrees(bestRadians) - 180) + 180;
    }

    private void crossNearestEdge() {
        Probe probe = cost.probe;
        probe.budget().allow(EDGE_UNITS);
        ProximitySearch search = probe.from(cost.origin)
                .during(0, cost.freeSeconds)
                .size(0, cost.halfHeightMetres)
                .proximity();
        boolean inside = search.forbiddenBy() != ProximitySearch.FREE;
        boolean found = search.findNearest(inside, inside ? Engine.MAX_TRACK_METRES : cost.clearanceMetres);
        boolean exact = !probe.budget().isSpent();
        cost.usedUnits += probe.budget().used();
        // Open zones that follow each other in time look closed to this search, so the rings must then have a turn.
        begin(inside && exact && !found && !probe.airspace().changesWithTime() ? Stage.DONE : Stage.COARSE);
        if (found) {
            double sign = inside ? 1 : -1;
            double metres = cost.clearanceMetres + sign * search.metres() + FINEST_METRES;
            firstRadians = Math.atan2(sign * search.east(), sign * search.north());
            leastMetres = exact ? metres : 0;
            boolean best = offer(metres, firstRadians) && exact && bestCost < metres + FINEST_METRES;
            begin(best ? Stage.DONE : Stage.COARSE);
        }
    }

    private void begin(Stage next) {
        stage = next == Stage.POLISH && Double.isNaN(bestMetres) ? Stage.DONE : next;
        ringMetres = Math.max(leastMetres, 1);
        point = 0;
        polishMetres = FINE_GROWTH * bestMetres + 1;
    }

    private void tryRing(int points, double growth, Stage next) {
        if (ringMetres >= bestCost || ringMetres > Engine.MAX_TRACK_METRES) {
            begin(next);
            return;
        }
        offer(ringMetres, firstRadians + 2 * Math.PI * sideSteps() / points);
        if (++point == points) {
            point = 0;
            ringMetres += Math.max(1, growth * ringMetres);
        }
    }

    /**
     * Tries a ring one step nearer than the best place, or for a small step only the points beside that place. When
     * none is better, the step is halved.
     */
    private void polish() {
        double metres = bestMetres - polishMetres;
        boolean allRound = polishMetres > bestMetres / 100;
        double spacing = allRound ? 2 * Math.PI / FINE_POINTS : 3 * polishMetres / bestMetres;
        if (metres > 0 && offer(metres, bestRadians + spacing * sideSteps())) {
            point = 0;
        } else if (++point >= (allRound ? FINE_POINTS : 5)) {
            point = 0;
            polishMetres /= 2;
            stage = polishMetres < Math.max(FINEST_METRES, bestMetres / 1000) ? Stage.DONE : stage;
        }
    }

    /** 0, 1, -1, 2, -2 and so on. */
    private int sideSteps() {
        return (point + 1) / 2 * (point % 2 == 0 ? -1 : 1);
    }

    private boolean offer(double metres, double radians) {
        double offered = cost.of(metres * Math.cos(radians), metres * Math.sin(radians));
        if (offered >= bestCost) {
            return false;
        }
        bestCost = offered;
        bestMetres = metres;
        bestRadians = radians;
        return true;
    }
}
