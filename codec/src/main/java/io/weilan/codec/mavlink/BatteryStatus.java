package io.weilan.codec.mavlink;

/** BATTERY_STATUS: one battery. */
final class BatteryStatus extends MavlinkMessage {
    BatteryStatus() {
        super(MessageType.BATTERY_STATUS);
    }

    BatteryStatus wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** 32767 when unknown. */
    int temperatureCentidegrees() {
        return payload.getShort(8);
    }

    /** Cells 1 to 10, or 65535 for none. */
    int lowCellMillivolts(int index) {
        return Short.toUnsignedInt(payload.getShort(element(10, 2, index, 10)));
    }

    /** -1 when unknown. */
    int centiamps() {
        return payload.getShort(30);
    }

    int batteryId() {
        return Byte.toUnsignedInt(payload.get(32));
    }

    /** -1 when unknown. */
    int percent() {
        return payload.get(35);
    }

    /** Cells 11 to 14, or 0 for none. */
    int highCellMillivolts(int index) {
        return Short.toUnsignedInt(payload.getShort(element(41, 2, index, 4)));
    }
}
