package io.weilan.codec.mavlink;

/**
 * HIL_ACTUATOR_CONTROLS: outputs from the autopilot to a simulator (annex B.8.2 of the automation-level draft).
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class HilActuatorControls extends MavlinkMessage {
    public HilActuatorControls() {
        super(MessageType.HIL_ACTUATOR_CONTROLS);
    }

    public HilActuatorControls wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public long timeMicros() {
        return payload.getLong(0);
    }

    public HilActuatorControls timeMicros(long value) {
        payload.putLong(0, value);
        return this;
    }

    /** 1 asks for lockstep. */
    public long flags() {
        return payload.getLong(8);
    }

    public HilActuatorControls flags(long value) {
        payload.putLong(8, value);
        return this;
    }

    /** From -1 or 0 up to 1. */
    public float control(int index) {
        return payload.getFloat(element(16, 4, index, 16));
    }

    public HilActuatorControls control(int index, float value) {
        payload.putFloat(element(16, 4, index, 16), value);
        return this;
    }

    /** MAV_MODE_FLAG bits. */
    public int mode() {
        return Byte.toUnsignedInt(payload.get(80));
    }

    public HilActuatorControls mode(int value) {
        payload.put(80, (byte) value);
        return this;
    }
}
