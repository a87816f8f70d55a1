package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.RequestDataStream;
import io.weilan.link.autopilot.port.Sender;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Asks the autopilot for the messages that we read, and asks again for those that come at under half their rate. */
final class Streams {
    static final int SET_MESSAGE_INTERVAL = 511;

    private static final int REQUEST_MESSAGE = 512;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int WINDOW_SECONDS = 4;
    private static final long WINDOW_NANOS = TimeUnit.SECONDS.toNanos(WINDOW_SECONDS);
    /** An autopilot queues only a few commands. */
    private static final long GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    /** Many aircraft have no source for the optional messages, so those are asked for about once a minute. */
    private static final int OPTIONAL_EVERY_WINDOWS = 15;

    private static final int GROUP_POSITION = 6;
    private static final int GROUP_RATE_HERTZ = 2;
    /** MAV_DATA_STREAM: status, radio, position, attitude, speeds, and time with the estimator. */
    private static final int[] GROUPS = {2, 3, GROUP_POSITION, 10, 11, 12};

    private enum Source {
        ANY,
        ARDUPILOT,
        PX4
    }

    private static final class Stream {
        final MessageType type;
        final int hertz;
        final Source source;
        final boolean essential;
        int received;
        boolean wanted;

        Stream(MessageType type, int hertz, Source source, boolean essential) {
            this.type = type;
            this.hertz = hertz;
            this.source = source;
            this.essential = essential;
        }
    }

    private final Sender sender;
    private final Stream[] streams;
    private final RequestDataStream groupRequest = new RequestDataStream();
    private long windowStartNanos;
    private long askedNanos;
    private long polledNanos;
    private int windows;
    private boolean intervalsWork;

    Streams(Sender sender, int positionHertz, boolean needsRadio) {
        this.sender = sender;
        Stream[] all = {
            new Stream(MessageType.GLOBAL_POSITION_INT, positionHertz, Source.ANY, true),
            new Stream(MessageType.GPS_RAW_INT, 5, Source.ANY, true),
            new Stream(MessageType.EKF_STATUS_REPORT, 2, Source.ARDUPILOT, true),
            new Stream(MessageType.ESTIMATOR_STATUS, 2, Source.PX4, true),
            new Stream(MessageType.EXTENDED_SYS_STATE, 2, Source.ANY, true),
            new Stream(MessageType.SYSTEM_TIME, 1, Source.ANY, true),
            new Stream(MessageType.HOME_POSITION, 1, Source.ANY, true),
            new Stream(MessageType.POSITION_TARGET_GLOBAL_INT, 5, Source.ANY, false),
            new Stream(MessageType.POSITION_TARGET_LOCAL_NED, 5, Source.ANY, false),
            new Stream(MessageType.ATTITUDE, 5, Source.ANY, true),
            new Stream(MessageType.SYS_STATUS, 1, Source.ANY, true),
            new Stream(MessageType.VFR_HUD, 2, Source.ANY, true),
            new Stream(MessageType.TERRAIN_REPORT, 1, Source.ARDUPILOT, false),
            new Stream(MessageType.ALTITUDE, 2, Source.PX4, false),
            new Stream(MessageType.GPS2_RAW, 1, Source.ANY, false),
            new Stream(MessageType.BATTERY_STATUS, 1, Source.ANY, false),
            new Stream(MessageType.MISSION_CURRENT, 1, Source.ANY, false),
            new Stream(MessageType.LOCAL_POSITION_NED, 5, Source.ANY, false),
            new Stream(MessageType.SERVO_OUTPUT_RAW, 2, Source.ANY, false),
            new Stream(MessageType.DISTANCE_SENSOR, 2, Source.ANY, false),
            new Stream(MessageType.WIND, 1, Source.ARDUPILOT, false),
            new Stream(MessageType.WIND_COV, 1, Source.PX4, false),
            new Stream(MessageType.RC_CHANNELS, 4, Source.ANY, true)
        };
        streams = needsRadio ? all : Arrays.copyOf(all, all.length - 1);
    }

    /** The autopilot is new, or may have forgotten everything. */
    void restart(long nowNanos) {
        for (Stream stream : streams) {
            stream.wanted = true;
            stream.received = 0;
        }
        windowStartNanos = nowNanos;
        askedNanos = nowNanos - GAP_NANOS;
        polledNanos = nowNanos;
        windows = 0;
        intervalsWork = false;
    }

    void received(MessageType type) {
        for (Stream stream : streams) {
            if (stream.type == type) {
                stream.received++;
                return;
            }
        }
    }

    void intervalAccepted() {
        intervalsWork = true;
    }

    void doWork(Firmware firmware, long nowNanos) {
        if (nowNanos - windowStartNanos >= WINDOW_NANOS) {
            windowStartNanos = nowNanos;
            review(firmware);
        }
        Source foreign = firmware == Firmware.PX4 ? Source.ARDUPILOT : Source.PX4;
        for (int i = 0; i < streams.length && nowNanos - askedNanos >= GAP_NANOS; i++) {
            Stream stream = streams[i];
            if (stream.wanted && stream.source != foreign) {
                stream.wanted = false;
                askedNanos = nowNanos;
                sender.sendIfIdle(sender.command(SET_MESSAGE_INTERVAL)
                        .param(0, stream.type.id())
                        .param(1, 1e6f / stream.hertz));
            }
        }
    }

    /** ArduPilot sends a heartbeat as soon as its mode changes. PX4 sends one a second, unless it is asked each time. */
    void pollMode(long nowNanos) {
        if (nowNanos - polledNanos >= POLL_NANOS) {
            polledNanos = nowNanos;
            sender.sendIfIdle(sender.command(REQUEST_MESSAGE).param(0, MessageType.HEARTBEAT.id()));
        }
    }

    private void review(Firmware firmware) {
        windows++;
        for (Stream stream : streams) {
            boolean slow = 2 * stream.received < stream.hertz * WINDOW_SECONDS;
            stream.wanted |= slow && (stream.essential || windows % OPTIONAL_EVERY_WINDOWS == 1);
            stream.received = 0;
        }
        if (streams[0].wanted && !intervalsWork && firmware != Firmware.PX4) {
            askForGroups();
        }
    }

    /** The only way that ArduPilot understood before version 4. */
    private void askForGroups() {
        for (int group : GROUPS) {
            sender.sendIfIdle(groupRequest.stream(group)
                    .rateHertz(group == GROUP_POSITION ? streams[0].hertz : GROUP_RATE_HERTZ)
                    .start(1)
                    .targetSystem(sender.systemId())
                    .targetComponent(sender.componentId()));
        }
    }
}
