package io.weilan.codec.mht2011.wire;

import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.core.Telemetry;
import io.weilan.core.Wgs84;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A flight record, an alarm or a progress notice in the form that the journal keeps: a flyweight over its own bytes.
 *
 * <pre>
 *  0  u8   kind: 1 flight record, 2 alarm, 3 progress
 *  1  u8   layout version, 1
 *  2  i64  Unix milliseconds, 0 if not known
 * 10  i32  numbers, 0x80000000 if not known, then texts, each a u8 length and UTF-8
 *          flight record  the 18 of {@link RecordField}; the fault code
 *          alarm          level, longitude, latitude; the content
 *          progress       total, current, over; the route, the message
 * </pre>
 *
 * <p>Integers are little-endian. It belongs to one thread, and no method allocates.
 */
public final class StoredReport {
    /** No report is longer: a text that would not fit is cut between two characters. */
    public static final int MAX_BYTES = 256;

    /** The longest route id that is kept whole, in bytes of UTF-8. */
    public static final int MAX_ROUTE_BYTES = 64;

    public static final byte RECORD = 1;
    public static final byte ALARM = 2;
    public static final byte PROGRESS = 3;

    static final int UNKNOWN = Integer.MIN_VALUE;
    static final int ALARM_LEVEL = 0;
    static final int ALARM_LONGITUDE = 1;
    static final int ALARM_LATITUDE = 2;
    static final int PROGRESS_TOTAL = 0;
    static final int PROGRESS_CURRENT = 1;
    static final int PROGRESS_OVER = 2;

    private static final byte VERSION = 1;
    private static final int TIME_OFFSET = 2;
    private static final int NUMBERS_OFFSET = 10;
    private static final int RECORD_NUMBERS = RecordField.values().length;
    private static final int NOTICE_NUMBERS = 3;
    private static final int LEVEL_ALERT = 1;

    private final ByteBuffer bytes = ByteBuffer.allocate(MAX_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private int length;

    /** Fills this object with a flight record. With {@code positionKnown} false, place and motion are left out. */
    public StoredReport flightRecord(long utcMillis, AircraftState state, boolean positionKnown) {
        start(RECORD, utcMillis);
        boolean placed = positionKnown && state.hasPosition();
        double speed = placed ? state.groundSpeedMetresPerSecond() : Double.NaN;
        double climb = state.upMetresPerSecond();
        put(RecordField.LONGITUDE, placed ? state.lonE7() : Double.NaN);
        put(RecordField.LATITUDE, placed ? state.latE7() : Double.NaN);
        put(RecordField.HEIGHT, state.heightMetres() * 100);
        put(RecordField.ALTITUDE, state.altitudeMetres() * 100);
        put(RecordField.GROUND_SPEED, speed * 100);
        put(RecordField.ABSOLUTE_SPEED, Math.sqrt(speed * speed + climb * climb) * 100);
        double heading = state.telemetry().headingDegrees();
        if (Double.isNaN(heading) && placed) {
            heading = Wgs84.courseDegrees(state.northMetresPerSecond(), state.eastMetresPerSecond());
        }
        put(RecordField.HEADING, (heading - 360 * Math.floor(heading / 360)) * 10);
        telemetry(state.telemetry());
        appendText(state.telemetry().faultCode(), "", MAX_BYTES);
        return this;
    }

    /** Fills this object with the alarm for a breach. Its content is {@code what} followed by {@code fenceId}. */
    public StoredReport alarm(long utcMillis, AircraftState state, String what, String fenceId) {
        start(ALARM, utcMillis);
        putNumber(ALARM_LEVEL, LEVEL_ALERT);
        putNumber(ALARM_LONGITUDE, state.hasPosition() ? state.lonE7() : UNKNOWN);
        putNumber(ALARM_LATITUDE, state.hasPosition() ? state.latE7() : UNKNOWN);
        appendText(what, fenceId, MAX_BYTES);
        return this;
    }

    /** Fills this object with a notice of progress, or of the end of the flight. */
    public StoredReport progress(
            long utcMillis, String routeId, int total, int current, boolean finished, String message) {
        start(PROGRESS, utcMillis);
        putNumber(PROGRESS_TOTAL, total);
        putNumber(PROGRESS_CURRENT, current);
        putNumber(PROGRESS_OVER, finished ? 0 : 1);
        appendText(routeId, "", MAX_ROUTE_BYTES);
        appendText(message, "", MAX_BYTES);
        return this;
    }

    /** Copies stored bytes. If they are not a report of this layout, it returns false and must not be read. */
    public boolean load(byte[] source, int sourceLength) {
        if (sourceLength < NUMBERS_OFFSET || sourceLength > MAX_BYTES) {
            return false;
        }
        length = sourceLength;
        bytes.put(0, source, 0, length);
        if (kind() < RECORD || kind() > PROGRESS || bytes.get(1) != VERSION) {
            return false;
        }
        int end = textOffset(0);
        for (int texts = kind() == PROGRESS ? 2 : 1; texts > 0; texts--) {
            if (end >= length) {
                return false;
            }
            end += 1 + Byte.toUnsignedInt(bytes.get(end));
        }
        return end == length;
    }

    /** Holds the report from index 0, until this object is changed. */
    public byte[] array() {
        return bytes.array();
    }

    public int length() {
        return length;
    }

    /** {@link #RECORD}, {@link #ALARM} or {@link #PROGRESS}. */
    public byte kind() {
        return bytes.get(0);
    }

    /** The message that carries it. */
    public int messageId() {
        return switch (kind()) {
            case RECORD -> MessageIds.FLIGHT_RECORD;
            case ALARM -> MessageIds.ZONE_ALARM;
            default -> MessageIds.PROGRESS;
        };
    }

    public long utcMillis() {
        return bytes.getLong(TIME_OFFSET);
    }

    int number(int slot) {
        return bytes.getInt(NUMBERS_OFFSET + Integer.BYTES * slot);
    }

    /** Copies the first or the second text, and returns its length. */
    int copyText(int index, byte[] target) {
        int offset = textOffset(index);
        int textLength = Byte.toUnsignedInt(bytes.get(offset));
        bytes.get(offset + 1, target, 0, textLength);
        return textLength;
    }

    private int textOffset(int index) {
        int first = NUMBERS_OFFSET + Integer.BYTES * (kind() == RECORD ? RECORD_NUMBERS : NOTICE_NUMBERS);
        return index == 0 ? first : first + 1 + Byte.toUnsignedInt(bytes.get(first));
    }

    private void start(byte kind, long utcMillis) {
        bytes.put(0, kind).put(1, VERSION).putLong(TIME_OFFSET, utcMillis);
        length = textOffset(0);
    }

    private void telemetry(Telemetry telemetry) {
        FlightMode mode = telemetry.mode();
        put(RecordField.GNSS_HEIGHT, telemetry.gnssHeightMetres() * 100);
        put(RecordField.PITCH, withinRightAngle(telemetry.pitchDegrees()) * 10);
        put(RecordField.ROLL, withinRightAngle(-telemetry.rollDegrees()) * 10);
        put(RecordField.BATTERY, telemetry.batteryPercent());
        put(RecordField.VOLTS, telemetry.batteryVolts());
        put(RecordField.FUEL, telemetry.fuelPercent());
        put(RecordField.ACTIVITY, zeroOrOne(telemetry.airborne()));
        put(RecordField.MODE, mode == FlightMode.UNKNOWN ? Double.NaN : mode.code());
        put(RecordField.ARMED, zeroOrOne(telemetry.armed()));
        put(RecordField.AIRBORNE, zeroOrOne(telemetry.airborne()));
        put(RecordField.TEMPERATURE, telemetry.temperatureCelsius() * 10);
    }

    private static double withinRightAngle(double degrees) {
        return Double.isFinite(degrees) ? Math.max(-90, Math.min(90, degrees)) : Double.NaN;
    }

    private static double zeroOrOne(Flag flag) {
        if (flag == Flag.UNKNOWN) {
            return Double.NaN;
        }
        return flag == Flag.YES ? 1 : 0;
    }

    private void put(RecordField field, double scaled) {
        putNumber(field.slot, Math.abs(scaled) <= Integer.MAX_VALUE ? (int) Math.round(scaled) : UNKNOWN);
    }

    private void putNumber(int slot, int value) {
        bytes.putInt(NUMBERS_OFFSET + Integer.BYTES * slot, value);
    }

    private void appendText(String first, String second, int maxBytes) {
        int start = length + 1;
        int limit = Math.min(MAX_BYTES, start + maxBytes);
        int end = Utf8.put(second, bytes.array(), Utf8.put(first, bytes.array(), start, limit), limit);
        bytes.put(length, (byte) (end - start));
        length = end;
    }
}
