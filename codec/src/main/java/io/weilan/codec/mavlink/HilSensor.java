package io.weilan.codec.mavlink;

/**
 * HIL_SENSOR: simulated sensors, on the body axes x, y and z (annex B.8.3 of the automation-level draft).
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class HilSensor extends MavlinkMessage {
    public HilSensor() {
        super(MessageType.HIL_SENSOR);
    }

    public HilSensor wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public long timeMicros() {
        return payload.getLong(0);
    }

    public HilSensor timeMicros(long value) {
        payload.putLong(0, value);
        return this;
    }

    public float accelerationMetresPerSecondSquared(int index) {
        return payload.getFloat(element(8, 4, index, 3));
    }

    public HilSensor accelerationMetresPerSecondSquared(int index, float value) {
        payload.putFloat(element(8, 4, index, 3), value);
        return this;
    }

    public float gyroRadiansPerSecond(int index) {
        return payload.getFloat(element(20, 4, index, 3));
    }

    public HilSensor gyroRadiansPerSecond(int index, float value) {
        payload.putFloat(element(20, 4, index, 3), value);
        return this;
    }

    public float magneticGauss(int index) {
        return payload.getFloat(element(32, 4, index, 3));
    }

    public HilSensor magneticGauss(int index, float value) {
        payload.putFloat(element(32, 4, index, 3), value);
        return this;
    }

    public float absoluteHectopascals() {
        return payload.getFloat(44);
    }

    public HilSensor absoluteHectopascals(float value) {
        payload.putFloat(44, value);
        return this;
    }

    public float differentialHectopascals() {
        return payload.getFloat(48);
    }

    public HilSensor differentialHectopascals(float value) {
        payload.putFloat(48, value);
        return this;
    }

    public float pressureAltitudeMetres() {
        return payload.getFloat(52);
    }

    public HilSensor pressureAltitudeMetres(float value) {
        payload.putFloat(52, value);
        return this;
    }

    public float temperatureCelsius() {
        return payload.getFloat(56);
    }

    public HilSensor temperatureCelsius(float value) {
        payload.putFloat(56, value);
        return this;
    }

    public long fieldsUpdated() {
        return Integer.toUnsignedLong(payload.getInt(60));
    }

    public HilSensor fieldsUpdated(long value) {
        payload.putInt(60, (int) value);
        return this;
    }

    public int sensorId() {
        return Byte.toUnsignedInt(payload.get(64));
    }

    public HilSensor sensorId(int value) {
        payload.put(64, (byte) value);
        return this;
    }
}
