package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;
import java.util.Objects;

/** MISSION_ITEM_INT: one command of a mission, or one point of a fence. */
public final class MissionItemInt extends MavlinkMessage {
    public MissionItemInt() {
        super(MessageType.MISSION_ITEM_INT);
    }

    public MissionItemInt wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** Index 0 is param1. */
    public float param(int index) {
        return payload().getFloat(4 * Objects.checkIndex(index, 4));
    }

    public MissionItemInt param(int index, float value) {
        payload().putFloat(4 * Objects.checkIndex(index, 4), value);
        return this;
    }

    public int latE7() {
        return payload().getInt(16);
    }

    public MissionItemInt latE7(int value) {
        payload().putInt(16, value);
        return this;
    }

    public int lonE7() {
        return payload().getInt(20);
    }

    public MissionItemInt lonE7(int value) {
        payload().putInt(20, value);
        return this;
    }

    public float altitudeMetres() {
        return payload().getFloat(24);
    }

    public MissionItemInt altitudeMetres(float value) {
        payload().putFloat(24, value);
        return this;
    }

    public int item() {
        return Short.toUnsignedInt(payload().getShort(28));
    }

    public MissionItemInt item(int value) {
        payload().putShort(28, (short) value);
        return this;
    }

    public int command() {
        return Short.toUnsignedInt(payload().getShort(30));
    }

    public MissionItemInt command(int value) {
        payload().putShort(30, (short) value);
        return this;
    }

    public int targetSystem() {
        return Byte.toUnsignedInt(payload().get(32));
    }

    public MissionItemInt targetSystem(int value) {
        payload().put(32, (byte) value);
        return this;
    }

    public int targetComponent() {
        return Byte.toUnsignedInt(payload().get(33));
    }

    public MissionItemInt targetComponent(int value) {
        payload().put(33, (byte) value);
        return this;
    }

    /** MAV_FRAME. */
    public int coordinateFrame() {
        return Byte.toUnsignedInt(payload().get(34));
    }

    public MissionItemInt coordinateFrame(int value) {
        payload().put(34, (byte) value);
        return this;
    }

    /** MAV_MISSION_TYPE. */
    public int listType() {
        return Byte.toUnsignedInt(payload().get(37));
    }

    public MissionItemInt listType(int value) {
        payload().put(37, (byte) value);
        return this;
    }
}
