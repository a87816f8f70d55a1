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
    private static final int NO_PART = -1;

    private final Situation situation;
    private final Trajectory trajectory;
    private final Path path;
    private final PartsAt here;
    private final PartsAt later;
    private Findings findings = new Findings(1);
    private double radius;
    /** Whether the aircraft is over or under a part that may start to apply. */
    private boolean hasPartsToCome;

    /** Edges come in runs of one part, so what its heights and times say is kept for the run. */
    private int runPart;

    /**
     * Whether only the stretch from runFrom to runTo must be searched: the part applies in no later span, and nothing
     * about it is assumed.
     */
    private boolean runIsPlain;

    private double runBeginSeconds;
    private double runEndSeconds;
    private double runFrom;
    private double runTo;

    RestrictionSearch(Situation situation, Trajectory trajectory) {
        super(situation.airspace.index, trajectory.path, situation.budget);
        this.situation = situation;
        this.trajectory = trajectory;
        path = trajectory.path;
        here = new PartsAt(situation.airspace.index, situation.budget);
        later = new PartsAt(situation.airspace.index, situation.budget);
    }

    void airspaceChanged() {
        here.use(situation.airspace.index);
        later.use(situation.airspace.index);
    }

    /**
     * Adds the restrictions that hold the aircraft now. It needs no direction, and may make the search ahead needless.
     */
    void findPresent(Findings into) {
        hasPartsToCome = false;
        if (!here.start(trajectory.x, trajectory.y)) {
            return;
        }
        Airspace airspace = situation.airspace;
        for (int part = here.next(); part != PartsAt.END; part = here.next()) {
            int role = airspace.roles[part];
            if (!matters(part, role, into) || !here.holds(edgeUnits())) {
                continue;
            }
            situation.noteMet(role, 0);
            if (situation.restrictsNow(part, role, 0)) {
                into.add(airspace.compiled.fenceOfPart[part], 0);
                if (into.isSettled()) {
                    return;
                }
            } else {
                hasPartsToCome |= situation.restrictsBetween(part, role, 0, into.limitSeconds());
            }
        }
    }

    /** Adds those that the path meets, after {@link #findPresent}. */
    void findAhead(Findings into, double marginMetres) {
        if (findings != into) {
            findings = into;
        }
        runPart = NO_PART;
        if (hasPartsToCome) {
            here.start(trajectory.x, trajectory.y);
            for (int part = here.next(); part != PartsAt.END; part = here.next()) {
                if (wants(part) && here.holds(edgeUnits())) {
                    probeBeginnings(part);
                }
            }
        }
        radius = (marginMetres + Trajectory.EDGE_METRES) * trajectory.unitsPerMetre;
        double length = trajectory.distanceAt(into.limitSeconds());
        if (length > 0 || marginMetres > 0) {
            walk(situation.airspace.index, length, radius);
        }
    }

    @Override
    protected boolean wants(int part) {
        if (part == runPart) {
            return !runIsPlain || runFrom <= runTo;
        }
        return matters(part, situation.airspace.roles[part], findings);
    }

    @Override
    protected void visit(int part, Edge edge, int edgeOffset) {
        if (part != runPart) {
            beginRun(part);
        }
        if (!runIsPlain) {
            visitSpanBySpan(part, edge);
        } else if (runFrom <= runTo) {
            double met = path.firstWithin(edge, radius, runFrom, runTo);
            if (met != Path.NEVER) {
                runTo = met > runFrom ? met : -1;
                foundAt(part, edge, met, runBeginSeconds, runEndSeconds);
            }
        }
    }

    /** A first quick test, by height alone. */
    private boolean matters(int part, int role, Findings known) {
        return (role & Role.RESTRICTS) != 0
                && (situation.isWithinReach(part, role, known.limitSeconds()) || situation.isInDoubt(role));
    }

    private void beginRun(int part) {
        int role = situation.airspace.roles[part];
        double limitSeconds = findings.limitSecondsFor(situation.airspace.compiled.fenceOfPart[part]);
        runPart = part;
        runIsPlain = !situation.isInDoubt(role);
        if (!situation.restrictsBetween(part, role, 0, limitSeconds)) {
            runFrom = 0;
            runTo = -1;
            return;
        }
        runBeginSeconds = situation.spanBegin;
        runEndSeconds = situation.spanEnd;
        runFrom = trajectory.distanceAt(runBeginSeconds);
        runTo = trajectory.distanceAt(runEndSeconds);
        boolean mayReopen = (role & Role.TIMED) != 0 && runEndSeconds < limitSeconds;
        runIsPlain &= !mayReopen;
        if (runBeginSeconds > 0 || mayReopen) {
            probeBeginnings(part);
        }
    }

    private void visitSpanBySpan(int part, Edge edge) {
        int role = situation.airspace.roles[part];
        if (situation.isInDoubt(role)) {
            double met = path.firstWithin(edge, radius, 0, trajectory.distanceAt(findings.limitSeconds()));
            if (met != Path.NEVER) {
                situation.noteMet(role, trajectory.secondsAt(met, 0));
            }
        }
        double from = 0;
        while (situation.restrictsBetween(part, role, from, findings.limitSeconds()) && situation.budget.spend(1)) {
            double begin = situation.spanBegin;
            double end = situation.spanEnd;
            double met = path.firstWithin(edge, radius, trajectory.distanceAt(begin), trajectory.distanceAt(end));
            if (met != Path.NEVER) {
                foundAt(part, edge, met, begin, end);
                return;
            }
            from = end + Situation.TICK_SECONDS;
        }
    }

    /** Looks where the aircraft is at each later moment at which the part starts to apply. */
    private void probeBeginnings(int part) {
        int role = situation.airspace.roles[part];
        double from = 0;
        while (situation.restrictsBetween(part, role, from, findings.limitSeconds()) && situation.budget.spend(1)) {
            if (situation.spanBegin > 0 && holdsAt(part, situation.spanBegin)) {
                found(part, situation.spanBegin);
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

    /** The path is within the margin of an edge at this distance, in a span in which the part applies. */
    private void foundAt(int part, Edge edge, double distance, double beginSeconds, double endSeconds) {
        double seconds = Math.min(endSeconds, trajectory.secondsAt(distance, beginSeconds));
        if (seconds > beginSeconds) {
            situation.contact.noteSide(seconds, path, distance, edge);
        }
        found(part, seconds);
    }

    private void found(int part, double seconds) {
        situation.contact.note(seconds);
        findings.add(situation.airspace.compiled.fenceOfPart[part], seconds);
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
