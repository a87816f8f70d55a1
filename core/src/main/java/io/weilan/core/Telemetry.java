package io.weilan.core;

/**
 * The fields of MH/T 2011 table 17 beside position and velocity. A number is NaN until it is set, and what is not
 * known is left out of a report.
 *
 * <p>It belongs to the thread of its {@link AircraftState}. No method allocates.
 */
public final class Telemetry {
    private double headingDegrees = Double.NaN;
    private double pitchDegrees = Double.NaN;
    private double rollDegrees = Double.NaN;
    private double gnssHeightMetres = Double.NaN;
    private double airspeedMetresPerSecond = Double.NaN;
    private double batteryPercent = Double.NaN;
    private double batteryVolts = Double.NaN;
    private double fuelPercent = Double.NaN;
    private double temperatureCelsius = Double.NaN;
    private FlightMode mode = FlightMode.UNKNOWN;
    private Flag armed = Flag.UNKNOWN;
    private Flag airborne = Flag.UNKNOWN;
    private String faultCode = "";

    Telemetry() {}

    public double headingDegrees() {
        return headingDegrees;
    }

    /** Where the nose points, clockwise from true north. Unset, the course is reported. */
    public Telemetry headingDegrees(double value) {
        headingDegrees = value;
        return this;
    }

    public double pitchDegrees() {
        return pitchDegrees;
    }

    /** Positive nose up. */
    public Telemetry pitchDegrees(double value) {
        pitchDegrees = value;
        return this;
    }

    public double rollDegrees() {
        return rollDegrees;
    }

    /** Positive to the right, as autopilots give it; the link turns the sign for MH/T 2011. */
    public Telemetry rollDegrees(double value) {
        rollDegrees = value;
        return this;
    }

    public double gnssHeightMetres() {
        return gnssHeightMetres;
    }

    /** The height that the satellite receiver gives. */
    public Telemetry gnssHeightMetres(double value) {
        gnssHeightMetres = value;
        return this;
    }

    public double airspeedMetresPerSecond() {
        return airspeedMetresPerSecond;
    }

    public Telemetry airspeedMetresPerSecond(double value) {
        airspeedMetresPerSecond = value;
        return this;
    }

    public double batteryPercent() {
        return batteryPercent;
    }

    public Telemetry batteryPercent(double value) {
        batteryPercent = value;
        return this;
    }

    public double batteryVolts() {
        return batteryVolts;
    }

    public Telemetry batteryVolts(double value) {
        batteryVolts = value;
        return this;
    }

    public double fuelPercent() {
        return fuelPercent;
    }

    public Telemetry fuelPercent(double value) {
        fuelPercent = value;
        return this;
    }

    public double temperatureCelsius() {
        return temperatureCelsius;
    }

    /** Of the outside air. */
    public Telemetry temperatureCelsius(double value) {
        temperatureCelsius = value;
        return this;
    }

    public FlightMode mode() {
        return mode;
    }

    public Telemetry mode(FlightMode value) {
        mode = value;
        return this;
    }

    public Flag armed() {
        return armed;
    }

    /** Whether the motors are started. */
    public Telemetry armed(Flag value) {
        armed = value;
        return this;
    }

    public Flag airborne() {
        return airborne;
    }

    public Telemetry airborne(Flag value) {
        airborne = value;
        return this;
    }

    public String faultCode() {
        return faultCode;
    }

    /** Empty for none. Pass a constant, so that nothing is allocated. */
    public Telemetry faultCode(String value) {
        faultCode = value;
        return this;
    }

    void copyFrom(Telemetry other) {
        headingDegrees = other.headingDegrees;
        pitchDegrees = other.pitchDegrees;
        rollDegrees = other.rollDegrees;
        gnssHeightMetres = other.gnssHeightMetres;
        airspeedMetresPerSecond = other.airspeedMetresPerSecond;
        batteryPercent = other.batteryPercent;
        batteryVolts = other.batteryVolts;
        fuelPercent = other.fuelPercent;
        temperatureCelsius = other.temperatureCelsius;
        mode = other.mode;
        armed = other.armed;
        airborne = other.airborne;
        faultCode = other.faultCode;
    }
}
