package io.weilan.core;

/**
 * Where the aircraft is and how it moves: one reusable object, filled anew on each pass of the control loop. A value
 * stays until it is set again. NaN means not known.
 *
 * <p>It belongs to one thread. No method allocates or throws: a state that makes no sense is judged {@code UNKNOWN}.
 */
public final class AircraftState {
    /** The time when there is no trustworthy UTC. */
    public static final long NO_TIME = 0;

    private static final int MAX_LAT_E7 = 900_000_000;
    private static final int MAX_LON_E7 = 1_800_000_000;

    private final Telemetry telemetry = new Telemetry();
    private long utcMillis = NO_TIME;
    private boolean hasPosition;
    private int latE7;
    private int lonE7;
    private long fixCount;
    private long positionAgeMillis;
    private double heightMetres = Double.NaN;
    private double altitudeMetres = Double.NaN;
    private double aboveGroundMetres = Double.NaN;
    private double northMetresPerSecond;
    private double eastMetresPerSecond;
    private double upMetresPerSecond;
    private double turnRateDegreesPerSecond = Double.NaN;
    private double horizontalAccuracyMetres = Double.NaN;
    private double verticalAccuracyMetres = Double.NaN;

    /** A state with no time, position or height, at rest. */
    public AircraftState() {}

    /** Unix milliseconds, or {@link #NO_TIME}. */
    public AircraftState time(long utcMillis) {
        this.utcMillis = utcMillis;
        return this;
    }

    /** A fresh position in 1e-7 degree. Call it for each fix: a position that is not set again goes stale. */
    public AircraftState positionE7(int latE7, int lonE7) {
        this.latE7 = latE7;
        this.lonE7 = lonE7;
        hasPosition = latE7 >= -MAX_LAT_E7 && latE7 <= MAX_LAT_E7 && lonE7 >= -MAX_LON_E7 && lonE7 <= MAX_LON_E7;
        positionAgeMillis = 0;
        fixCount++;
        return this;
    }

    /** As {@link #positionE7}. */
    public AircraftState positionDegrees(double latDegrees, double lonDegrees) {
        if (!(Math.abs(latDegrees) <= 90 && Math.abs(lonDegrees) <= 180)) {
            return noPosition();
        }
        return positionE7((int) Math.round(latDegrees * Wgs84.E7), (int) Math.round(lonDegrees * Wgs84.E7));
    }

    /** How old the position already is, for a source that knows. Setting a position resets it to 0. */
    public AircraftState positionAge(long millis) {
        positionAgeMillis = millis;
        return this;
    }

    /** There is no fix. */
    public AircraftState noPosition() {
        hasPosition = false;
        return this;
    }

    /** Above the take-off point. A verdict needs it. */
    public AircraftState height(double metres) {
        heightMetres = metres;
        return this;
    }

    /** Above mean sea level. */
    public AircraftState altitude(double metres) {
        altitudeMetres = metres;
        return this;
    }

    /** Above the ground below the aircraft. */
    public AircraftState aboveGround(double metres) {
        aboveGroundMetres = metres;
        return this;
    }

    /** Over the ground. */
    public AircraftState velocity(double northMetresPerSecond, double eastMetresPerSecond, double upMetresPerSecond) {
        this.northMetresPerSecond = northMetresPerSecond;
        this.eastMetresPerSecond = eastMetresPerSecond;
        this.upMetresPerSecond = upMetresPerSecond;
        return this;
    }

    /** How fast the course changes; positive to the right. */
    public AircraftState turnRate(double degreesPerSecond) {
        turnRateDegreesPerSecond = degreesPerSecond;
        return this;
    }

    /** The uncertainty of the position, which is added to the margins. */
    public AircraftState accuracy(double horizontalMetres, double verticalMetres) {
        horizontalAccuracyMetres = horizontalMetres;
        verticalAccuracyMetres = verticalMetres;
        return this;
    }

    /** Takes every value of another state, its telemetry too. */
    public AircraftState copyFrom(AircraftState other) {
        utcMillis = other.utcMillis;
        hasPosition = other.hasPosition;
        latE7 = other.latE7;
        lonE7 = other.lonE7;
        fixCount = other.fixCount;
        positionAgeMillis = other.positionAgeMillis;
        heightMetres = other.heightMetres;
        altitudeMetres = other.altitudeMetres;
        aboveGroundMetres = other.aboveGroundMetres;
        turnRateDegreesPerSecond = other.turnRateDegreesPerSecond;
        telemetry.copyFrom(other.telemetry);
        return velocity(other.northMetresPerSecond, other.eastMetresPerSecond, other.upMetresPerSecond)
                .accuracy(other.horizontalAccuracyMetres, other.verticalAccuracyMetres);
    }

    /** What is reported to the cloud beside the position; fill it in place. */
    public Telemetry telemetry() {
        return telemetry;
    }

    public boolean hasTime() {
        return utcMillis > NO_TIME;
    }

    public boolean hasPosition() {
        return hasPosition;
    }

    /** How many times a position was set; it tells a fresh fix from one that was left standing. */
    public long fixCount() {
        return fixCount;
    }

    public double latDegrees() {
        return latE7 / Wgs84.E7;
    }

    public double lonDegrees() {
        return lonE7 / Wgs84.E7;
    }

    public double groundSpeedMetresPerSecond() {
        return Math.sqrt(northMetresPerSecond * northMetresPerSecond + eastMetresPerSecond * eastMetresPerSecond);
    }

    public long utcMillis() {
        return utcMillis;
    }

    public int latE7() {
        return latE7;
    }

    public int lonE7() {
        return lonE7;
    }

    public long positionAgeMillis() {
        return positionAgeMillis;
    }

    public double heightMetres() {
        return heightMetres;
    }

    public double altitudeMetres() {
        return altitudeMetres;
    }

    public double aboveGroundMetres() {
        return aboveGroundMetres;
    }

    public double northMetresPerSecond() {
        return northMetresPerSecond;
    }

    public double eastMetresPerSecond() {
        return eastMetresPerSecond;
    }

    public double upMetresPerSecond() {
        return upMetresPerSecond;
    }

    public double turnRateDegreesPerSecond() {
        return turnRateDegreesPerSecond;
    }

    public double horizontalAccuracyMetres() {
        return horizontalAccuracyMetres;
    }

    public double verticalAccuracyMetres() {
        return verticalAccuracyMetres;
    }
}
