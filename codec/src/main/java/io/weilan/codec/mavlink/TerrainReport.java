package io.weilan.codec.mavlink;

/** TERRAIN_REPORT: ArduPilot's terrain at one place. */
final class TerrainReport extends MavlinkMessage {
    TerrainReport() {
        super(MessageType.TERRAIN_REPORT);
    }

    TerrainReport wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    int latE7() {
        return payload.getInt(0);
    }

    int lonE7() {
        return payload.getInt(4);
    }

    float aboveGroundMetres() {
        return payload.getFloat(12);
    }

    /** 0 where there is no terrain data. */
    int spacingMetres() {
        return Short.toUnsignedInt(payload.getShort(16));
    }
}
