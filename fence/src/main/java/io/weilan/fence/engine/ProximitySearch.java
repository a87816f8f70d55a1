package io.weilan.fence.engine;

import io.weilan.core.Wgs84;
import io.weilan.fence.index.EdgeWalk;
import io.weilan.fence.index.PartsAt;
import io.weilan.fence.plane.Edge;

/** Finds, at the present height and time, the nearest place that is forbidden, or the nearest that is free. */
public final class ProximitySearch extends EdgeWalk {
    /** What {@link #forbiddenBy} returns for a free place. */
    public static final int FREE = -2;

    private static final double FIRST_RANGE_METRES = 64;
    private static final double PAST_LIMIT_METRES = 0.05;

    private final Situation situation;
    private final Trajectory trajectory;
    private final EdgeSides sides;
    private final Column column;
    private final PartsAt cursor;
    private final PartsAt overhead;
    private final Edge closest = new Edge();
    private boolean seeksClosestEdge;
    private double closestUnits;
    private int closestPart;
    private int closestOffset;
    private boolean seeksFree;
    private boolean found;
    private double bestUnits;
    private double bestX;
    private double bestY;
    private int bestFence;

    ProximitySearch(Situation situation, Trajectory trajectory) {
        super(situation.airspace.index, trajectory.path, situation.budget);
        this.situation = situation;
        this.trajectory = trajectory;
        sides = new EdgeSides(situation, trajectory);
        column = new Column(situation, trajectory);
        cursor = new PartsAt(situation.airspace.index, situation.budget);
        overhead = new PartsAt(situation.airspace.index, situation.budget);
    }

    void airspaceChanged() {
        cursor.use(situation.airspace.index);
        overhead.use(situation.airspace.index);
    }

    /** The number of a fence that forbids the aircraft's place, {@link Findings#KEEP_IN}, or {@link #FREE}. */
    public int forbiddenBy() {
        return forbiddenBy(trajectory.x, trajectory.y, 0);
    }

    /** Searches ever wider, since the cost grows with the edges in range. If the budget ends, a nearer place may exist. */
    public boolean findNearest(boolean free, double rangeMetres) {
        seeksFree = free;
        found = false;
        trajectory.move(0, 0, 0);
        // The scale is a little larger toward the pole.
        double limitUnits = 1.03 * rangeMetres * trajectory.unitsPerMetre;
        double rangeUnits = FIRST_RANGE_METRES * trajectory.unitsPerMetre / 4;
        do {
            rangeUnits = Math.min(4 * rangeUnits, limitUnits);
            searchWithin(rangeUnits);
        } while (!found && rangeUnits < limitUnits && !situation.budget.isSpent());
        return found && metres() <= rangeMetres;
    }

    public double metres() {
        return trajectory.metresTo(bestX, bestY);
    }

    public double bearingDegrees() {
        double onPlane = Wgs84.courseDegrees(bestY - trajectory.y, bestX - trajectory.x);
        return (onPlane - trajectory.convergenceDegrees(bestX) + 360) % 360;
    }

    /** Of the unit vector toward the place that was found; both are 0 if the aircraft is on it. */
    public double north() {
        return bestUnits > 0 ? (bestY - trajectory.y) / bestUnits : 0;
    }

    public double east() {
        return bestUnits > 0 ? (bestX - trajectory.x) / bestUnits : 0;
    }

    public int fence() {
        return bestFence;
    }

    /** The least climb, or descent if negative, to a free height; NaN if there is none. */
    public double climbToFreeMetres() {
        double best = Double.NaN;
        overhead.start(trajectory.x, trajectory.y);
        for (int part = overhead.next(); part != PartsAt.END; part = overhead.next()) {
            int role = situation.airspace.roles[part];
            for (int i = 0; i < 4; i++) {
                double limit = i < 2 ? situation.floorAbove(part, role) : situation.ceilingAbove(part, role);
                double climb = limit + (i % 2 == 0 ? 1 : -1) * (situation.marginMetres + PAST_LIMIT_METRES);
                if (Double.isFinite(climb)
                        && (climb > 0 || -climb < situation.aboveGroundMetres())
                        && !(Math.abs(climb) >= Math.abs(best))
                        && forbiddenBy(trajectory.x, trajectory.y, climb) == FREE
                        && !situation.budget.isSpent()) {
                    best = climb;
                }
            }
        }
        return best;
    }

    @Override
    protected boolean wants(int part) {
        int role = situation.airspace.roles[part];
        return (role & Role.ALLOWS) != 0 || situation.restrictsNow(part, role, 0);
    }

    @Override
    protected void visit(int part, Edge edge, int edgeOffset) {
        if (!seeksClosestEdge) {
            examine(part, edge);
            return;
        }
        double units = edge.distanceTo(trajectory.x, trajectory.y);
        if (units < closestUnits) {
            closestUnits = units;
            closestPart = part;
            closestOffset = edgeOffset;
            narrow(0, units);
        }
    }

    /** Looking beside an edge is costly. The closest edge usually has the answer, so it is tried before the others. */
    private void searchWithin(double rangeUnits) {
        bestUnits = rangeUnits;
        closestUnits = rangeUnits;
        seeksClosestEdge = true;
        walk(situation.airspace.index, 0, rangeUnits);
        seeksClosestEdge = false;
        if (closestUnits < rangeUnits) {
            examine(closestPart, closest.load(situation.airspace.index.vertices(), closestOffset));
            if (!found || bestUnits > closestUnits + 1.1 * Trajectory.BESIDE_METRES * trajectory.unitsPerMetre) {
                walk(situation.airspace.index, 0, bestUnits);
            }
        }
    }

    private void examine(int part, Edge edge) {
        if (!seeksFree && situation.restrictsNow(part, situation.airspace.roles[part], 0)) {
            offer(edge, situation.airspace.compiled.fenceOfPart[part]);
        } else if (edge.distanceTo(trajectory.x, trajectory.y) < bestUnits) {
            sides.start(edge, bestUnits, 0, 0);
            while (sides.next()) {
                int fence = forbiddenBy(sides.middleX(), sides.middleY(), 0);
                if ((fence == FREE) == seeksFree && !situation.budget.isSpent()) {
                    offer(sides.stretch(), fence);
                }
            }
        }
    }

    private void offer(Edge edge, int fence) {
        double units = edge.distanceTo(trajectory.x, trajectory.y);
        if (units < bestUnits) {
            found = true;
            bestUnits = units;
            bestX = edge.nearestX();
            bestY = edge.nearestY();
            bestFence = fence;
            narrow(0, units);
        }
    }

    private int forbiddenBy(double x, double y, double climbMetres) {
        Airspace airspace = situation.airspace;
        if (cursor.start(x, y)) {
            for (int part = cursor.next(); part != PartsAt.END; part = cursor.next()) {
                if (situation.restrictsNow(part, airspace.roles[part], climbMetres)
                        && cursor.holds(Trajectory.EDGE_METRES * trajectory.unitsPerMetre)) {
                    return airspace.compiled.fenceOfPart[part];
                }
            }
        }
        for (int group = 0; group < airspace.groups && !situation.budget.isSpent(); group++) {
            column.load(group, x, y, climbMetres, 0);
            if (column.firstGap(0, 0) == 0) {
                return Findings.KEEP_IN;
            }
        }
        return FREE;
    }
}
