package io.weilan.fence.advice;

import io.weilan.fence.engine.Contact;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/**
 * Finds the safe velocity. It sweeps the wanted one to where the aircraft would stop. What the sweep meets becomes a
 * flat wall, the velocity is moved to the nearest one within the walls, and that is swept in turn.
 */
public final class Guidance {
    private static final int BUDGET_UNITS = 4000;
    private static final int MAX_SWEEPS = 5;

    /**
     * A command takes one reaction time to act, and the aircraft must then still have one in hand. The extra half keeps
     * a loop with that delay from overshooting.
     */
    private static final double REACTION_TIMES = 2.5;

    private static final double LEAST_LEAD_SECONDS = 0.5;

    /** Kept beyond the stand-off, so that the noise of a guided flight draws no hold. */
    private static final double EXTRA_METRES = 2;

    private static final double EXTRA_HEIGHT_METRES = 1;

    /** Each wall is put this much nearer, so that the next sweep does not touch it again. */
    private static final double CLEAR_METRES = 0.05;

    /** A curved wall is met again further on. This share of the length swept is kept from it, to end that soon. */
    private static final double CURVE_SHARE = 0.02;

    /** For the same reason, the sweeps after the first are narrower by this. */
    private static final double CURVE_METRES = 0.25;

    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final ExitSearch exit;
    private final Room room;
    private final Walls walls = new Walls();
    private final Findings findings = new Findings(8);
    private double radiusMetres;
    private double halfHeightMetres;

    public Guidance(Probe probe, Limits limits, Estimator estimator, ExitSearch exit) {
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
        this.exit = exit;
        room = new Room(limits);
    }

    /** The estimator's state must be placed. */
    public void limit(Axes wanted, Axes safe) {
        safe.set(wanted);
        if (wanted.length() == 0) {
            return;
        }
        walls.clear();
        radiusMetres = limits.holdRadiusMetres() + EXTRA_METRES;
        halfHeightMetres = limits.holdHalfHeightMetres() + EXTRA_HEIGHT_METRES;
        probe.budget().allow(BUDGET_UNITS);
        room.assume(probe.from(estimator.state()), radiusMetres, halfHeightMetres);
        probe.during(0, StopCheck.CLOSING_HORIZON_SECONDS);
        if (sweep(safe) && findings.seconds(0) == 0) {
            fitRoom(wanted);
            settle(wanted, safe);
            sweep(safe);
        }
        for (int sweeps = 1; findings.firstAhead() < findings.size(); sweeps++) {
            if (sweeps == MAX_SWEEPS) {
                safe.scale(findings.seconds(findings.firstAhead()) / leadSeconds(safe));
                return;
            }
            addWall(safe, sweeps);
            room.radiusMetres = Math.min(room.radiusMetres, radiusMetres - CURVE_METRES);
            probe.size(room.radiusMetres, room.belowMetres, room.aboveMetres);
            settle(wanted, safe);
            sweep(safe);
        }
        if (probe.budget().isSpent()) {
            slowToThinLine(safe);
        }
    }

    /** The aircraft is within the stand-off, or in forbidden air. It may go no nearer, or no deeper. */
    private void fitRoom(Axes wanted) {
        room.fit(probe);
        if (room.inside && probe.airspace().changesWithTime()) {
            // A zone that has not closed yet is no wall to an aircraft that is in it.
            room.assume(probe.during(0, 0), radiusMetres, halfHeightMetres);
            room.fit(probe);
        }
        walls.addSide(room.sideNorth, room.sideEast, 0);
        if (room.inside) {
            exit.addWalls(wanted, walls);
            probe.from(estimator.state()).during(0, 0).size(room.radiusMetres, room.aboveMetres);
            return;
        }
        if (room.aboveMetres < halfHeightMetres) {
            walls.addLevel(1, 0);
        }
        if (room.belowMetres < halfHeightMetres) {
            walls.addLevel(-1, 0);
        }
    }

    private void addWall(Axes velocity, int sweeps) {
        Contact contact = probe.contact();
        double seconds = findings.seconds(findings.firstAhead());
        double groundSpeed = velocity.levelLength();
        if (contact.isSide()) {
            double metres = seconds * (velocity.north * contact.north() + velocity.east * contact.east());
            double keptMetres = CLEAR_METRES + (sweeps - 1) * CURVE_SHARE * seconds * groundSpeed;
            walls.addSide(contact.north(), contact.east(), metres - (radiusMetres - room.radiusMetres) - keptMetres);
        } else if (velocity.up != 0) {
            double lostMetres = halfHeightMetres - (velocity.up > 0 ? room.aboveMetres : room.belowMetres);
            walls.addLevel(velocity.up, seconds * Math.abs(velocity.up) - lostMetres - CLEAR_METRES);
        } else {
            walls.addSide(
                    velocity.north / groundSpeed, velocity.east / groundSpeed, seconds * groundSpeed - CLEAR_METRES);
        }
    }

    /** The lead time depends on the answer. The guesses are too long and too short in turn, and the last is too long. */
    private void settle(Axes wanted, Axes safe) {
        walls.nearest(wanted, leadSeconds(wanted), safe);
        for (int i = 0; i < 4; i++) {
            walls.nearest(wanted, leadSeconds(safe), safe);
        }
    }

    /** With too many edges to search, only the line of flight is followed, as far again as the stand-off. */
    private void slowToThinLine(Axes safe) {
        double speed = safe.length();
        if (speed > 0) {
            double seconds = leadSeconds(safe) + radiusMetres / speed;
            probe.budget().allow(BUDGET_UNITS);
            probe.size(0, room.belowMetres, room.aboveMetres).sweep(safe.north, safe.east, safe.up, seconds, findings);
            boolean meets = findings.firstAhead() < findings.size();
            safe.scale(meets || probe.budget().isSpent() ? 0 : 1);
        }
    }

    private boolean sweep(Axes velocity) {
        return probe.sweep(velocity.north, velocity.east, velocity.up, leadSeconds(velocity), findings);
    }

    private double leadSeconds(Axes velocity) {
        return Math.max(LEAST_LEAD_SECONDS, REACTION_TIMES * limits.reactionSeconds)
                + estimator.ageSeconds()
                + limits.brakingSeconds(velocity);
    }
}
