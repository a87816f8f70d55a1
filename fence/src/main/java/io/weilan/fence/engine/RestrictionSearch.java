package io.weilan.fence.engine;

import io.weilan.fence.index.EdgeWalk;
import io.weilan.fence.index.PartsAt;
import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Finds when the aircraft meets restrictions. A conflict begins in one of two ways: the path comes within the margin
 * of an edge while the part applies, or the part starts to apply while the aircraft is within it. Neither needs a
 * count of crossings along the path, so a track along an edge or through a corner is no special case.
 */
final class RestrictionSearch extends EdgeWalk {
    private final Situation situation;
    private final Trajectory trajectory;
    private final Path path;
    private final PartsAt here;
    private final PartsAt later;
    private Findings findings = new Findings(1);
    private double radius;
    private int lastProbedPart;

    RestrictionSearch(Situation situation, Trajectory trajectory) {
        super(situation.airspace.index, trajectory.path);
        this.situation = situation;
        this.trajectory = trajectory;
        path = trajectory.path;
        here = new PartsAt(situation.airspace.index);
        later = new PartsAt(situation.airspace.index);
    }

    void airspaceChanged() {
        here.use(situation.airspace.index);
        later.use(situation.airspace.index);
    }

    /** Adds the restrictions that hold the aircraft now. It needs no direction, and may settle the matter. */
    void findPresent(Findings into) {
        Airspace airspace = situation.airspace;
        if (!here.start(trajectory.x, trajectory.y)) {
            return;
        }
        for (int part = here.next(); part != PartsAt.END && !into.isSettled(); part = here.next()) {
            int role = airspace.roles[part];
            boolean restricts = situation.restrictsNow(part, role, 0);
            if ((restricts || ((role & Role.RESTRICTS) != 0 && situation.isInDoubt(role))) && here.holds(edgeUnits())) {
                situation.noteMet(role, 0);
                if (restricts) {
                    into.add(airspace.compiled.fenceOfPart[part], 0);
                }
            }
        }
    }

    /** Adds those that the path meets, after {@link #findPresent}. */
    void findAhead(Findings into, double marginMetres) {
        if (findings != into) {
            findings = into;
        }
        if (here.start(trajectory.x, trajectory.y)) {
            for (int part = here.next(); part != PartsAt.END; part = here.next()) {
                if (wants(part) && startsToApply(part) && here.holds(edgeUnits())) {
                    probeBeginnings(part);
                }
            }
        }
        radius = (marginMetres + Trajectory.EDGE_METRES) * trajectory.unitsPerMetre;
        lastProbedPart = PartsAt.END;
        double length = trajectory.distanceAt(into.limitSeconds());
        if (length > 0 || marginMetres > 0) {
            walk(situation.airspace.index, length, radius);
        }
    }

    @Override
    protected boolean wants(int part) {
        return (situation.airspace.roles[part] & Role.RESTRICTS) != 0;
    }

    @Override
    protected void visit(int part, Edge edge, int edgeOffset) {
        int role = situation.airspace.roles[part];
        int fence = situation.airspace.compiled.fenceOfPart[part];
        if (findings.isBreached(fence)) {
            return;
        }
        if (situation.isInDoubt(role)) {
            double met = path.firstWithin(edge, radius, 0, trajectory.distanceAt(findings.limitSeconds()));
            if (met != Path.NEVER) {
                situation.noteMet(role, trajectory.secondsAt(met, 0));
            }
        }
        double from = 0;
        while (situation.restrictsBetween(part, role, from, findings.limitSeconds())) {
            double begin = situation.spanBegin;
            double end = situation.spanEnd;
            if (begin > 0 && part != lastProbedPart) {
                lastProbedPart = part;
                probeBeginnings(part);
            }
            double met = path.firstWithin(edge, radius, trajectory.distanceAt(begin), trajectory.distanceAt(end));
            if (met != Path.NEVER) {
                found(fence, Math.min(end, trajectory.secondsAt(met, begin)));
                return;
            }
            if ((role & Role.TIMED) == 0) {
                return;
            }
            from = end + Situation.TICK_SECONDS;
        }
    }

    private boolean startsToApply(int part) {
        int role = situation.airspace.roles[part];
        return (role & Role.TIMED) != 0 || (situation.upMetresPerSecond != 0 && !situation.restrictsNow(part, role, 0));
    }

    /** Looks where the aircraft is at each later moment at which the part starts to apply. */
    private void probeBeginnings(int part) {
        int role = situation.airspace.roles[part];
        double from = 0;
        while (situation.restrictsBetween(part, role, from, findings.limitSeconds())) {
            if (situation.spanBegin > 0 && holdsAt(part, situation.spanBegin)) {
                found(situation.airspace.compiled.fenceOfPart[part], situation.spanBegin);
                return;
            }
            from = situation.spanEnd + Situation.TICK_SECONDS;
        }
    }

    private boolean holdsAt(int wanted, double seconds) {
        path.moveTo(trajectory.distanceAt(seconds));
        later.start(path.pointX(), path.pointY());
        for (int part = later.next(); part != PartsAt.END; part = later.next()) {
            if (part == wanted) {
                return later.holds(edgeUnits());
            }
        }
        return false;
    }

    private void found(int fence, double seconds) {
        findings.add(fence, seconds);
        if (findings.isSettled()) {
            stop();
        } else if (findings.isFull()) {
            narrow(trajectory.distanceAt(findings.limitSeconds()), radius);
        }
    }

    private double edgeUnits() {
        return Trajectory.EDGE_METRES * trajectory.unitsPerMetre;
    }
}
