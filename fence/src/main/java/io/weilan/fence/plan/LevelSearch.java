package io.weilan.fence.plan;

import io.weilan.core.Position;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.plane.LocalFrame;
import io.weilan.fence.plane.Mercator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the shortest path at one height, by A* over the corners round the fences. It begins with no corners. A leg is
 * checked only when it is the most promising one, and the corners of a fence are added only when it has blocked a leg.
 */
public final class LevelSearch {
    /** The remaining distance counts this much more, which gives up 1.5 % at most and spares most of the search. */
    private static final double HASTE = 1.015;

    /** The search gives up after so many tests of a pair of corners, or with so many legs waiting. */
    private static final long MAX_PAIRS = 100_000_000;

    private static final int MAX_WAITING = 500_000;

    /** A corner is taken again only by a path that is this much shorter. */
    private static final double WORTHWHILE_METRES = 0.5;

    /** A path may be this many times the direct distance, and this much more. */
    private static final double MAX_FACTOR = 3;

    private static final double MAX_EXTRA_METRES = 50_000;

    /** The last leg of a path, and that path's length. The path to the start has no leg before it. */
    private record Leg(@Nullable Leg previous, Corner from, Corner to, double metres, double estimateMetres) {}

    private final LegCheck check;
    private final Clearance margins;
    private final Clearance clearance;
    private final double heightMetres;
    private final double startMetres;
    private final Corners layout;
    private final Corner start;
    private final Corner goal;
    private final double metresPerUnit;
    private final double maxMetres;
    private final List<Corner> corners = new ArrayList<>();
    private final List<Leg> reached = new ArrayList<>();
    private final Set<Integer> blockers = new HashSet<>();
    private final Queue<Leg> waiting = new PriorityQueue<>(Comparator.comparingDouble(Leg::estimateMetres));
    private long pairs;

    /**
     * Both ends must be free by the margins.
     *
     * @param clearance the margins with the stand-off, which is kept except next to an end that lies within it
     * @param startMetres how much is flown before this path, for its times
     */
    public LevelSearch(
            LegCheck check,
            Position from,
            Position to,
            double heightMetres,
            Clearance margins,
            Clearance clearance,
            double startMetres) {
        this.check = check;
        this.margins = margins;
        this.clearance = clearance;
        this.heightMetres = heightMetres;
        this.startMetres = startMetres;
        layout = new Corners(clearance.horizontalMetres());
        start = new Corner(from.lonE7(), Mercator.y(from.latE7()));
        goal = new Corner(start.x + LocalFrame.wrapE7((long) to.lonE7() - from.lonE7()), Mercator.y(to.latE7()));
        metresPerUnit = 1 / Mercator.unitsPerMetre((from.latE7() + to.latE7()) / 2);
        maxMetres = MAX_FACTOR * metres(start, goal) + MAX_EXTRA_METRES;
    }

    /** The corners after the start, the goal last; none if no path was found. */
    public List<Position> run() {
        start.metres = 0;
        goal.tested = true;
        reached.add(new Leg(null, start, start, 0, 0));
        add(List.of(goal));
        for (Corner end : List.of(start, goal)) {
            if (!isFree(end, end == start ? 0 : metres(start, goal))) {
                add(layout.round(new Coordinate(end.x, end.y)).stream()
                        .map(corner -> new Corner(corner.x, corner.y))
                        .toList());
            }
        }
        while (!waiting.isEmpty() && goal.metres == Double.POSITIVE_INFINITY && !gaveUp()) {
            follow(waiting.remove());
        }
        List<Position> path = new ArrayList<>();
        Leg last = reached.get(reached.size() - 1);
        for (Leg leg = last; last.to == goal && leg.previous != null; leg = leg.previous) {
            path.add(position(leg.to));
        }
        Collections.reverse(path);
        return path;
    }

    /** Whether the search ended at its limit of work, so that a path may still exist. */
    public boolean gaveUp() {
        return pairs > MAX_PAIRS || waiting.size() > MAX_WAITING;
    }

    public double maxMetres() {
        return maxMetres;
    }

    /** The numbers of the fences that were in the way. */
    public Set<Integer> blockers() {
        return blockers;
    }

    private void follow(Leg leg) {
        Corner to = leg.to;
        if (leg.metres > to.metres - WORTHWHILE_METRES || to.blocked) {
            return;
        }
        if (!to.tested) {
            to.tested = true;
            to.blocked = !isFree(to, leg.metres);
        }
        if (to.blocked || !isFree(leg)) {
            learnBlockers();
            return;
        }
        to.metres = leg.metres;
        reached.add(leg);
        corners.forEach(next -> offer(leg, next));
    }

    private boolean isFree(Corner corner, double metres) {
        return check.isFree(position(corner), heightMetres, heightMetres, clearance, startMetres + metres);
    }

    private boolean isFree(Leg leg) {
        boolean nextToEnd = (leg.from == start || leg.to == goal)
                && metres(leg.from, leg.to) < 1.1 * clearance.horizontalMetres() + 1;
        Clearance kept = nextToEnd ? new Clearance(margins.horizontalMetres(), clearance.verticalMetres()) : clearance;
        return check.isFree(
                position(leg.from),
                position(leg.to),
                heightMetres,
                0,
                kept,
                startMetres + leg.metres - metres(leg.from, leg.to));
    }

    private void learnBlockers() {
        List<Integer> met = new ArrayList<>();
        for (int i = 0; i < check.met.size(); i++) {
            met.add(check.met.fence(i));
        }
        for (int fence : met) {
            if (blockers.add(fence)) {
                List<double[]> rings = check.airspace().outlines(fence);
                rings.forEach(ring -> add(layout.round(ring)));
                if (fence == Findings.KEEP_IN && rings.size() > 1) {
                    addInnerCorners(rings);
                }
            }
        }
    }

    private void addInnerCorners(List<double[]> rings) {
        Clearance touch = new Clearance(1, clearance.verticalMetres());
        for (Coordinate joint : Corners.joints(rings)) {
            Corner place = new Corner(joint.x, joint.y);
            if (isInRange(place)
                    && !check.isFree(
                            position(place), heightMetres, heightMetres, touch, startMetres + metres(start, place))) {
                add(layout.round(joint));
            }
        }
    }

    private void add(List<Corner> more) {
        for (Corner corner : more) {
            if (isInRange(corner)) {
                corners.add(corner);
                reached.forEach(from -> offer(from, corner));
            }
        }
    }

    private void offer(Leg before, Corner to) {
        Corner from = before.to;
        pairs++;
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        // An end may lie inside the ring of corners round a fence, and then has no tangent to it.
        if ((to == goal || from.isTangent(dx, dy)) && (from == start || to.isTangent(dx, dy)) && !to.blocked) {
            double metres = before.metres + metres(from, to);
            if (metres < to.metres && metres + metres(to, goal) <= maxMetres) {
                waiting.add(new Leg(before, from, to, metres, metres + HASTE * metres(to, goal)));
            }
        }
    }

    private boolean isInRange(Corner corner) {
        return metres(start, corner) + metres(corner, goal) <= maxMetres;
    }

    private double metres(Corner from, Corner to) {
        return metresPerUnit * Math.sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
    }

    private Position position(Corner corner) {
        return check.position(corner.x, corner.y);
    }
}
