package io.weilan.codec.mavlink;

/** HOME_POSITION: where a return ends. */
final class HomePosition extends MavlinkMessage {
    HomePosition() {
        super(MessageType.HOME_POSITION);
    }

    HomePosition wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    int latE7() {
        return payload.getInt(0);
    }

    int lonE7() {
        return payload.getInt(4);
    }

    int altitudeMillimetres() {
        return payload.getInt(8);
    }
}
