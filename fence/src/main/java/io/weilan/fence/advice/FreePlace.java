package io.weilan.fence.advice;

import io.weilan.core.AircraftState;
import io.weilan.core.Wgs84;
import io.weilan.fence.engine.Engine;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.ProximitySearch;

/**
 * Searches, a slice at a time, for the nearest place at the aircraft's height that is free by a clearance and stays so.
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

    private static final int EDGE_UNITS = 1500;
    private static final int POINT_UNITS = 600;
    private static final int COARSE_POINTS = 12;
    private static final int FINE_POINTS = 48;
    private static final double COARSE_GROWTH = 0.6;
    private static final double FINE_GROWTH = 0.07;
    private static final double FINEST_METRES = 0.1;

    /** A way that crosses a further fence counts as this many times longer, and this much more. */
    private static final double CROSSING_FACTOR = 3;

    private static final double CROSSING_METRES = 50;

    private final Probe probe;
    private final AircraftState origin = new AircraftState();
    private final Findings findings = new Findings(8);
    private Stage stage = Stage.DONE;
    private double clearanceMetres;
    private double halfHeightMetres;
    private double atSeconds;
    private double staySeconds;
    private boolean mayCross;
    private long usedUnits;

    /** No free place is nearer than this. */
    private double leastMetres;

    private double firstRadians;
    private double ringMetres;
    private int point;
    private double polishMetres;
    private double bestCost;
    private double bestMetres;
    private double bestRadians;

    public FreePlace(Probe probe) {
        this.probe = probe;
    }

    /**
     * Begins a search round a state.
     *
     * @param closesSeconds when the aircraft's own place is forbidden; 0 for now
     * @param freeSeconds until when the place must be free
     */
    public void start(
            AircraftState state, double clearance, double halfHeight, double closesSeconds, double freeSeconds) {
        origin.copyFrom(state);
        clearanceMetres = clearance;
        halfHeightMetres = halfHeight;
        atSeconds = closesSeconds;
        staySeconds = freeSeconds;
        stage = Stage.EDGE;
        bestCost = Double.POSITIVE_INFINITY;
        bestMetres = Double.NaN;
        leastMetres = 0;
        firstRadians = 0;
    }

    /** Works for about so many units of a budget. */
    public void advance(long units) {
        for (usedUnits = 0; usedUnits < units && stage != Stage.DONE; ) {
            switch (stage) {
                case EDGE -> crossNearestEdge();
                case COARSE -> tryRing(COARSE_POINTS, COARSE_GROWTH, Stage.FINE);
                case FINE -> tryRing(FINE_POINTS, FINE_GROWTH, Stage.POLISH);
                case POLISH -> polish();
                case DONE -> {}
            }
        }
    }

    public boolean isDone() {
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

    AircraftState origin() {
        return origin;
    }

    private void crossNearestEdge() {
        probe.budget().allow(EDGE_UNITS);
        mayCross = probe.from(origin).proximity().forbiddenBy() != ProximitySearch.FREE;
        ProximitySearch search = probe.at(atSeconds).size(0, halfHeightMetres).proximity();
        boolean inside = search.forbiddenBy() != ProximitySearch.FREE;
        boolean found = search.findNearest(inside, inside ? Engine.MAX_TRACK_METRES : clearanceMetres);
        boolean exact = !probe.budget().isSpent();
        usedUnits += probe.budget().used();
        begin(inside && exact && !found ? Stage.DONE : Stage.COARSE);
        if (found) {
            double sign = inside ? 1 : -1;
            double metres = clearanceMetres + sign * search.metres() + FINEST_METRES;
            firstRadians = Math.atan2(sign * search.east(), sign * search.north());
            leastMetres = exact ? metres : 0;
            boolean best = offer(metres, firstRadians) && exact && bestCost == metres;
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
        // To the right and to the left of the first direction, in turn.
        int turns = (point + 1) / 2 * (point % 2 == 0 ? -1 : 1);
        offer(ringMetres, firstRadians + 2 * Math.PI * turns / points);
        if (++point == points) {
            point = 0;
            ringMetres += Math.max(1, growth * ringMetres);
        }
    }

    /** Tries a step toward the aircraft, straight and to each side. When none is free, the step is halved. */
    private void polish() {
        double metres = bestMetres - polishMetres;
        int sideSteps = (point + 1) / 2 * (point % 2 == 0 ? -2 : 2);
        if (metres > 0 && offer(metres, bestRadians + sideSteps * polishMetres / bestMetres)) {
            point = 0;
        } else if (++point == 5) {
            point = 0;
            polishMetres /= 2;
            stage = polishMetres < Math.max(FINEST_METRES, bestMetres / 1000) ? Stage.DONE : stage;
        }
        usedUnits++;
    }

    private boolean offer(double metres, double radians) {
        double north = metres * Math.cos(radians);
        double east = metres * Math.sin(radians);
        probe.budget().allow(POINT_UNITS);
        boolean free = probe.from(origin)
                .offset(north, east, 0)
                .size(clearanceMetres, halfHeightMetres)
                .staysFree(staySeconds);
        double cost = Double.POSITIVE_INFINITY;
        if (free) {
            probe.from(origin).during(0, 0).sweep(north, east, 0, 1, findings);
            boolean crosses =
                    findings.firstAhead() < findings.size() || probe.budget().isSpent();
            cost = !crosses ? metres : mayCross ? CROSSING_FACTOR * metres + CROSSING_METRES : cost;
        }
        // The sine, the cosine and the offset cost about as much as a small search.
        usedUnits += probe.budget().used() + 10;
        if (cost >= bestCost) {
            return false;
        }
        bestCost = cost;
        bestMetres = metres;
        bestRadians = radians;
        return true;
    }
}
