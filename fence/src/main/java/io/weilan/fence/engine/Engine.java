package io.weilan.fence.engine;

import io.weilan.core.AircraftState;
import io.weilan.fence.index.Budget;
import io.weilan.fence.index.PartsAt;
import io.weilan.fence.plane.Mercator;

/** The searches over one airspace, with the scratch space they share. Load a state, then ask. */
public final class Engine {
    public static final double MAX_SPEED_METRES_PER_SECOND = 500;
    public static final double MAX_TRACK_METRES = 30_000;
    public static final double MAX_MARGIN_METRES = 10_000;

    private static final double MIN_TURN_DEGREES_PER_SECOND = 1e-4;
    private static final double MAX_TURN_DEGREES_PER_SECOND = 180;

    private final Trajectory trajectory = new Trajectory();
    private final Situation situation;
    private final RestrictionSearch restrictions;
    private final KeepInSearch keepIn;
    private final ProximitySearch proximity;
    private final PartsAt here;

    public Engine(Airspace airspace) {
        situation = new Situation(airspace);
        restrictions = new RestrictionSearch(situation, trajectory);
        keepIn = new KeepInSearch(situation, trajectory);
        proximity = new ProximitySearch(situation, trajectory);
        here = new PartsAt(airspace.index, situation.budget);
    }

    public void use(Airspace airspace) {
        situation.use(airspace);
        here.use(airspace.index);
        restrictions.airspaceChanged();
        proximity.airspaceChanged();
    }

    /** Whether a state has a position and a height that can be judged. */
    public static boolean isPlaced(AircraftState state) {
        return state.hasPosition()
                && Math.abs(state.latE7()) <= Mercator.MAX_LAT_E7
                && Double.isFinite(state.heightMetres());
    }

    /** A margin with one of a state's accuracies added. An accuracy that is not known adds nothing. */
    public static double widened(double marginMetres, double accuracyMetres) {
        return marginMetres + (accuracyMetres > 0 ? accuracyMetres : 0);
    }

    public Budget budget() {
        return situation.budget;
    }

    void place(int latE7, int lonE7) {
        trajectory.place(latE7, lonE7);
    }

    /** The state must be {@linkplain #isPlaced placed}. */
    public void load(AircraftState state, double upMetresPerSecond, double verticalMarginMetres) {
        trajectory.place(state.latE7(), state.lonE7());
        situation.load(state, upMetresPerSecond, verticalMarginMetres);
    }

    /** Containment, without margins. The state must be placed. */
    public boolean isForbidden(AircraftState state) {
        // For most places the position alone gives the answer, before heights and times are loaded.
        Airspace airspace = situation.airspace;
        if (here.start(state.lonE7(), Mercator.y(state.latE7()))) {
            for (int part = here.next(); part != PartsAt.END; part = here.next()) {
                if (here.holds(Trajectory.EDGE_METRES * Mercator.unitsPerMetre(state.latE7()))) {
                    return Role.alwaysRestricts(airspace.roles[part]) || isForbiddenInFull(state);
                }
            }
        }
        return airspace.groups > 0 && isForbiddenInFull(state);
    }

    /** Adds the conflicts on the straight path and, unless the turn rate is 0 or NaN, on the circle too. */
    public void predict(
            double northMetresPerSecond,
            double eastMetresPerSecond,
            double turnDegreesPerSecond,
            double marginMetres,
            Findings into) {
        restrictions.findPresent(into);
        if (!into.isSettled()) {
            trajectory.move(northMetresPerSecond, eastMetresPerSecond, 0);
            followPath(marginMetres, into);
        }
        if (Math.abs(turnDegreesPerSecond) >= MIN_TURN_DEGREES_PER_SECOND && !into.isSettled()) {
            double turn = Math.min(Math.abs(turnDegreesPerSecond), MAX_TURN_DEGREES_PER_SECOND);
            trajectory.move(northMetresPerSecond, eastMetresPerSecond, Math.copySign(turn, turnDegreesPerSecond));
            followPath(marginMetres, into);
        }
    }

    public Situation situation() {
        return situation;
    }

    public ProximitySearch proximity() {
        return proximity;
    }

    private boolean isForbiddenInFull(AircraftState state) {
        load(state, 0, 0);
        return proximity.forbiddenBy() != ProximitySearch.FREE;
    }

    private void followPath(double marginMetres, Findings into) {
        restrictions.findAhead(into, marginMetres);
        if (situation.airspace.groups > 0 && !into.isSettled()) {
            keepIn.find(into, marginMetres);
        }
    }
}
