package io.weilan.fence.engine;

import io.weilan.core.AircraftState;
import io.weilan.fence.index.Budget;
import io.weilan.fence.plane.LocalFrame;

/**
 * Asks the engine about places and times near an aircraft's. The probe is an upright cylinder. Give it a place, a size
 * and a time, which all stay until they are set again, and then ask. Offsets are metres from the aircraft, and times
 * are seconds from the state's own.
 */
public final class Probe {
    /** What one question costs before it reaches any edge. */
    private static final int QUESTION_UNITS = 8;

    private final Engine engine;
    private final Budget budget;
    private final LocalFrame frame = new LocalFrame();
    private final Findings first = new Findings(1);
    private AircraftState state = new AircraftState();
    private double upMetres;
    private double radiusMetres;
    private double belowMetres;
    private double aboveMetres;
    private double startSeconds;
    private double spanSeconds;

    public Probe(Airspace airspace) {
        engine = new Engine(airspace);
        budget = engine.budget();
    }

    public void use(Airspace airspace) {
        engine.use(airspace);
    }

    public Airspace airspace() {
        return engine.situation().airspace;
    }

    public Budget budget() {
        return budget;
    }

    /** Makes the probe a point at the aircraft, now. The state must be placed, and stay unchanged while it is used. */
    public Probe from(AircraftState aircraft) {
        if (state != aircraft) {
            state = aircraft;
        }
        frame.origin(aircraft.latE7(), aircraft.lonE7());
        return offset(0, 0, 0).size(0, 0).at(0);
    }

    public Probe offset(double north, double east, double up) {
        frame.moveTo(north, east);
        upMetres = up;
        return this;
    }

    /** The frame round the aircraft. Its position is the probe's. */
    public LocalFrame frame() {
        return frame;
    }

    public Probe size(double radius, double halfHeight) {
        return size(radius, halfHeight, halfHeight);
    }

    public Probe size(double radius, double below, double above) {
        radiusMetres = Math.min(radius, Engine.MAX_TRACK_METRES);
        belowMetres = below;
        aboveMetres = above;
        return this;
    }

    /** The probe starts at this time, and time passes as it moves. */
    public Probe at(double seconds) {
        startSeconds = seconds;
        spanSeconds = Double.NaN;
        return this;
    }

    /** The probe may be anywhere on its way at any time in this span, so all that is forbidden during it counts. */
    public Probe during(double fromSeconds, double toSeconds) {
        startSeconds = fromSeconds;
        spanSeconds = toSeconds - fromSeconds;
        return this;
    }

    /** Moves the probe at a velocity, for at most 30 km. Returns whether it meets anything. */
    public boolean sweep(double north, double east, double up, double seconds, Findings into) {
        double speedSquared = north * north + east * east;
        boolean far = speedSquared * seconds * seconds > Engine.MAX_TRACK_METRES * Engine.MAX_TRACK_METRES;
        into.clear(far ? Engine.MAX_TRACK_METRES / Math.sqrt(speedSquared) : seconds);
        contact().clear();
        if (load(up)) {
            engine.predict(north, east, 0, radiusMetres, into);
        }
        return into.size() > 0;
    }

    /** The time of the first conflict of a {@link #sweep}, or infinity. */
    public double firstConflictSeconds(double north, double east, double up, double seconds) {
        return sweep(north, east, up, seconds, first) ? first.seconds(0) : Situation.NEVER;
    }

    /** Whether the probe is surely free, and stays free for so long. False if the budget was too small to tell. */
    public boolean staysFree(double seconds) {
        return !sweep(0, 0, 0, seconds, first) && !budget.isSpent();
    }

    /** Of the last sweep. */
    public Contact contact() {
        return engine.situation().contact;
    }

    /** The search for nearest places, set on the probe's axis. It takes no account of the radius. */
    public ProximitySearch proximity() {
        load(0);
        return engine.proximity();
    }

    private boolean load(double upMetresPerSecond) {
        engine.place(frame.latE7(), frame.lonE7());
        Situation situation = engine.situation();
        situation.load(state, upMetresPerSecond, (belowMetres + aboveMetres) / 2);
        situation.shift(upMetres + (aboveMetres - belowMetres) / 2, startSeconds, spanSeconds);
        return budget.spend(QUESTION_UNITS);
    }
}
