package io.weilan.fence.engine;

import io.weilan.fence.index.EdgeWalk;
import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Finds when the aircraft leaves the allowed area: first for the path itself, stretch by stretch, and then for its
 * margin, which touches the outside where it reaches an uncovered stretch beside some edge.
 */
final class KeepInSearch extends EdgeWalk {
    /**
     * Allowed areas are grown a little, so an exit is traced back to the true edge by up to this many times that
     * growth. That is enough for a course at 1 degree to the edge.
     */
    private static final double MAX_GRAZE = 60;

    private final Situation situation;
    private final Trajectory trajectory;
    private final Path path;
    private final Stretches stretches;
    private final EdgeSides sides;
    private final Column column;
    private final SoleCover soleCover;
    private final Edge crossed = new Edge();
    private Findings findings = new Findings(1);
    private int group;
    private double radius;
    private double limitSeconds;

    KeepInSearch(Situation situation, Trajectory trajectory) {
        super(situation.airspace.index, trajectory.path, situation.budget);
        this.situation = situation;
        this.trajectory = trajectory;
        path = trajectory.path;
        stretches = new Stretches(situation, trajectory, path);
        sides = new EdgeSides(situation, trajectory);
        column = new Column(situation, trajectory);
        soleCover = new SoleCover(situation, trajectory);
    }

    void find(Findings into, double marginMetres) {
        findings = into;
        limitSeconds = into.limitSeconds();
        radius = (marginMetres + Trajectory.BESIDE_METRES) * trajectory.unitsPerMetre;
        for (group = 0; group < situation.airspace.groups && !into.isBreached(Findings.KEEP_IN); group++) {
            if (situation.budget.isSpent()) {
                return;
            }
            if (soleCover.exists(group, radius, limitSeconds)) {
                continue;
            }
            followPath();
            if (marginMetres > 0 && !into.isBreached(Findings.KEEP_IN)) {
                walk(situation.airspace.index, trajectory.distanceAt(limitSeconds), radius);
            }
        }
    }

    private void followPath() {
        stretches.start(trajectory.distanceAt(limitSeconds), Role.GROUP_MASK, Role.allowing(group));
        while (stretches.next()) {
            double begin = trajectory.secondsAt(stretches.from, 0);
            double end = stretches.isLast() ? limitSeconds : trajectory.secondsAt(stretches.to, begin);
            column.load(group, stretches.middleX(), stretches.middleY(), 0, limitSeconds);
            column.noteMet(begin);
            double gap = column.firstGap(begin, end);
            if (gap != Situation.NEVER) {
                found(gap == begin && stretches.edgeAtFrom >= 0 ? secondsAtEdge(gap) : gap);
                return;
            }
        }
    }

    /** The stretch begins where the grown area ends; the true edge was crossed a little earlier. */
    private double secondsAtEdge(double secondsPastIt) {
        crossed.load(situation.airspace.index.vertices(), stretches.edgeAtFrom);
        double earliest = stretches.from - MAX_GRAZE * Trajectory.SEAM_METRES * trajectory.unitsPerMetre;
        for (int i = path.findContacts(crossed, 0); i-- > 0; ) {
            double contact = path.contactFrom(i, Math.max(0, earliest));
            if (contact <= stretches.from) {
                return Math.min(secondsPastIt, Math.max(Situation.TICK_SECONDS, trajectory.secondsAt(contact, 0)));
            }
        }
        return secondsPastIt;
    }

    @Override
    protected boolean wants(int part) {
        return (situation.airspace.roles[part] & Role.GROUP_MASK) == Role.allowing(group);
    }

    @Override
    protected void visit(int part, Edge edge, int edgeOffset) {
        double length = trajectory.distanceAt(limitSeconds);
        if (path.firstWithin(edge, radius, 0, length) == Path.NEVER) {
            return;
        }
        sides.start(edge, length + radius, Role.GROUP_MASK, Role.allowing(group));
        while (sides.next()) {
            column.load(group, sides.middleX(), sides.middleY(), 0, limitSeconds);
            double gap = column.firstGap(0, limitSeconds);
            if (gap != Situation.NEVER) {
                approach(sides.stretch(), gap);
            }
        }
    }

    /** Finds the first time at which the stretch is both within the margin and uncovered. */
    private void approach(Edge stretch, double firstGapSeconds) {
        for (double gap = firstGapSeconds; gap != Situation.NEVER && !situation.budget.isSpent(); ) {
            double near =
                    path.firstWithin(stretch, radius, trajectory.distanceAt(gap), trajectory.distanceAt(limitSeconds));
            if (near == Path.NEVER) {
                return;
            }
            double seconds = trajectory.secondsAt(near, gap);
            boolean sideways = seconds > gap;
            gap = column.firstGap(seconds, limitSeconds);
            if (gap == seconds) {
                column.noteMet(seconds);
                if (sideways) {
                    situation.contact.noteSide(seconds, path, near, stretch);
                }
                found(seconds);
                if (seconds == 0) {
                    stop();
                } else {
                    narrow(trajectory.distanceAt(seconds), radius);
                }
                return;
            }
        }
    }

    private void found(double seconds) {
        if (situation.budget.isSpent()) {
            // A column that was not wholly loaded has gaps that are not real.
            return;
        }
        situation.contact.note(seconds);
        limitSeconds = Math.min(limitSeconds, seconds);
        findings.add(Findings.KEEP_IN, seconds);
    }
}
