package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.CommandAck;
import io.weilan.codec.mavlink.CommandLong;
import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.Heartbeat;
import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkFramer;
import io.weilan.codec.mavlink.MavlinkSigning;
import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.StatusText;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Flag;
import io.weilan.link.autopilot.parameters.ParameterReader;
import io.weilan.link.autopilot.port.Address;
import io.weilan.link.autopilot.port.Connection;
import io.weilan.link.autopilot.port.Port;
import io.weilan.link.autopilot.port.Sender;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A MAVLink connection to ArduCopter, ArduPlane or PX4. It asks for its streams, keeps the aircraft's state, sees
 * commands through, and connects again by itself. {@link Companion} joins it to the fences and the cloud.
 *
 * <pre>{@code
 * try (Autopilot autopilot = Autopilot.open(AutopilotSettings.at("udp:127.0.0.1:14551"))) {
 *     while (flying) {
 *         autopilot.poll();
 *         Verdict verdict = monitor.update(autopilot.state());
 *     }
 * }
 * }</pre>
 *
 * <p>It belongs to the control thread, where its callbacks run too. After {@code open} no method but {@code close}
 * blocks, and none allocates, except when the connection is made or lost.
 */
public final class Autopilot implements AutoCloseable {
    private static final long HEARTBEAT_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(5);
    /** After this long without a byte, the start of a frame that never ended stops hiding the frames behind it. */
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** PX4 waits a second for its answer, and ignores one that comes within the same tick of its clock. */
    private static final long ANSWER_REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private static final int MAX_READS_PER_POLL = 64;
    private static final int MAX_DATAGRAM_BYTES = 65_536;
    private static final int TYPE_ONBOARD_CONTROLLER = 18;
    private static final int NOT_AN_AUTOPILOT = 8;
    private static final int STATE_ACTIVE = 4;
    private static final int PROTOCOL_VERSION = 3;
    private static final int ARM_AUTHORIZATION_REQUEST = 3001;
    private static final int DENIED = 2;
    private static final int DENIED_FOR_AIRSPACE = 4;
    private static final int ARMING_VALID_SECONDS = 10;

    /** Takes part in the conversation with the autopilot. */
    interface FrameListener {
        default void onFrame(MavlinkFrame frame, long nowNanos) {}

        /** The autopilot is new, is back after a silence, or has rebooted. */
        default void onRestart(long nowNanos) {}
    }

    final AutopilotSettings settings;
    final AutopilotListener listener;
    final Commander commander;
    final Clocks clocks;
    final Sender sender;
    final ParameterReader parameters;

    private final Connection connection;
    private final MavlinkFramer framer;
    private final VehicleTracker tracker;
    private final AircraftState state;
    private final Streams streams;
    private final ByteBuffer arrived =
            ByteBuffer.allocateDirect(MAX_DATAGRAM_BYTES).limit(0);
    private final CommandAck theirAck = new CommandAck();
    private final CommandLong theirCommand = new CommandLong();
    private final CommandAck armingAnswer = new CommandAck().command(ARM_AUTHORIZATION_REQUEST);
    private final StatusText text = new StatusText();
    private final Heartbeat heartbeat = new Heartbeat()
            .vehicleType(TYPE_ONBOARD_CONTROLLER)
            .autopilot(NOT_AN_AUTOPILOT)
            .systemStatus(STATE_ACTIVE)
            .mavlinkVersion(PROTOCOL_VERSION);

    private FrameListener frames = new FrameListener() {};
    private long heartbeatNanos;
    private long bytesNanos;
    private long heardNanos;
    private long reboots;
    private boolean alive;
    private boolean asksToArm;
    private boolean repeatsAnswer;
    private long answeredNanos;

    Autopilot(AutopilotSettings settings, Clocks clocks, AutopilotListener listener, Connection connection) {
        this.connection = connection;
        this.settings = settings;
        this.clocks = clocks;
        this.listener = listener;
        long nowNanos = clocks.monotonicNanos();
        MavlinkSigning signing = settings.newSigning(clocks);
        framer = new MavlinkFramer(signing);
        tracker = new VehicleTracker(settings.systemId);
        state = tracker.state(nowNanos, clocks.utcMillis());
        sender = new Sender(settings.systemId, signing);
        streams = new Streams(sender, settings.positionHertz, settings.overrideChannel != 0);
        parameters = new ParameterReader(sender, tracker.status());
        commander = new Commander(settings, sender, tracker.status(), state, parameters, listener);
        heartbeatNanos = nowNanos - HEARTBEAT_NANOS;
        bytesNanos = nowNanos;
        heardNanos = nowNanos;
    }

    /** As {@link #open(AutopilotSettings, Clocks, AutopilotListener)}, on the system's clocks. */
    public static Autopilot open(AutopilotSettings settings) throws IOException {
        return open(settings, Clocks.SYSTEM, AutopilotListener.NONE);
    }

    /**
     * Does not wait for the autopilot: a device or a server that is not there yet is tried until it is.
     *
     * @throws IOException if a {@code udp:} address cannot be listened on
     */
    public static Autopilot open(AutopilotSettings settings, Clocks clocks, AutopilotListener listener)
            throws IOException {
        Address address = settings.address;
        Port listening;
        try {
            listening = address.kind() == Address.Kind.UDP ? address.open() : null;
        } catch (IOException problem) {
            throw new IOException("cannot listen on " + address + ": " + problem.getMessage(), problem);
        }
        return new Autopilot(
                settings, clocks, listener, Connection.start(address.toString(), address::open, listening));
    }

    /**
     * Does a bounded amount of reading and sending. Call it every few milliseconds, and at once when it returns true.
     *
     * @return whether a position report came; it stops at each one, so that none goes unjudged
     */
    public boolean poll() {
        long nowNanos = clocks.monotonicNanos();
        boolean positioned = receive(nowNanos);
        tracker.state(nowNanos, clocks.utcMillis());
        watchLife(nowNanos);
        commander.doWork(nowNanos);
        if (alive) {
            streams.doWork(tracker.status().firmware(), nowNanos);
            parameters.doWork(nowNanos);
            if (tracker.status().firmware() == Firmware.PX4
                    && settings.acting
                    && tracker.status().armed() == Flag.YES) {
                streams.pollMode(nowNanos);
            }
        }
        if (repeatsAnswer && !asksToArm && nowNanos - answeredNanos >= ANSWER_REPEAT_NANOS) {
            repeatsAnswer = false;
            sender.sendVersion2(armingAnswer);
        }
        if (nowNanos - heartbeatNanos >= HEARTBEAT_NANOS && connection.isOpen()) {
            heartbeatNanos = nowNanos;
            // An autopilot that starts in MAVLink 1 changes to 2 when it hears this.
            sender.sendVersion2(heartbeat);
        }
        flush();
        return positioned;
    }

    /** As of the last poll; always the same object. */
    public AircraftState state() {
        return state;
    }

    /** For the firmware, the home and further readings. Read it only: {@link #poll} feeds it. */
    public VehicleTracker vehicle() {
        return tracker;
    }

    /** Sends any manoeuvre but {@link Manoeuvre#GO_TO}. The callback is called once: now, or from a later poll. */
    public void command(Manoeuvre manoeuvre, Consumer<Outcome> whenKnown) {
        if (manoeuvre == Manoeuvre.GO_TO) {
            throw new IllegalArgumentException("GO_TO needs a target: call goTo");
        }
        commander.start(manoeuvre, whenKnown, clocks.monotonicNanos());
        flush();
    }

    /** As {@link #command}. The altitude is above mean sea level; NaN keeps the present one. */
    public void goTo(int latE7, int lonE7, double altitudeMetres, Consumer<Outcome> whenKnown) {
        commander.goTo(latE7, lonE7, altitudeMetres, false, whenKnown, clocks.monotonicNanos());
        flush();
    }

    /** Puts a line on the pilot's screen, acting or not. It is cut to 50 ASCII characters. */
    public void tellPilot(Severity severity, CharSequence words) {
        tellPilot(beginText(severity).append(words));
    }

    /** Whether PX4 waits for {@link #answerArming}, which it does for a second. */
    public boolean asksToArm() {
        return asksToArm;
    }

    /** Lets PX4 arm within the next 10 s, or denies it. A denial for airspace is shown to the pilot as such. */
    public void answerArming(boolean allowed, boolean forAirspace) {
        asksToArm = false;
        repeatsAnswer = true;
        answeredNanos = clocks.monotonicNanos();
        sender.sendVersion2(armingAnswer
                .result(allowed ? Commander.ACCEPTED : DENIED)
                .progress(!allowed && forAirspace ? DENIED_FOR_AIRSPACE : 0)
                .resultParam2(allowed ? ARMING_VALID_SECONDS : 0)
                .targetSystem(sender.systemId())
                .targetComponent(sender.componentId()));
        flush();
    }

    /** How many frames failed their checksum or their signature. */
    public long framesRefused() {
        return framer.badChecksums() + framer.badSignatures();
    }

    /** How many of our messages found the line too slow to take them. */
    public long messagesDropped() {
        return sender.dropped();
    }

    /** Leaves the aircraft in the mode that it is in. */
    @Override
    public void close() {
        commander.interrupt();
        connection.close();
    }

    boolean isOpen() {
        return connection.isOpen();
    }

    void listen(FrameListener newFrames) {
        frames = newFrames;
    }

    void flush() {
        sender.flush(connection);
    }

    StatusText beginText(Severity severity) {
        return text.begin(severity.code);
    }

    void tellPilot(StatusText line) {
        sender.sendIfIdle(line);
    }

    private boolean receive(long nowNanos) {
        for (int reads = 0; reads < MAX_READS_PER_POLL; reads++) {
            while (framer.next(arrived)) {
                if (take(framer.frame(), nowNanos)) {
                    return true;
                }
            }
            connection.read(arrived.clear());
            if (!arrived.flip().hasRemaining()) {
                return nowNanos - bytesNanos >= PAUSE_NANOS && framer.nextAtEnd() && take(framer.frame(), nowNanos);
            }
            bytesNanos = nowNanos;
        }
        return false;
    }

    private boolean take(MavlinkFrame frame, long nowNanos) {
        boolean positioned = tracker.accept(frame, nowNanos);
        if (!tracker.isFrom(frame)) {
            return false;
        }
        heardNanos = nowNanos;
        connection.autopilotHeard();
        sender.follow(frame.systemId(), frame.componentId(), frame.version());
        streams.received(frame.type());
        parameters.accept(frame);
        frames.onFrame(frame, nowNanos);
        if (frame.type() == MessageType.COMMAND_ACK) {
            takeAck(theirAck.wrap(frame));
        } else if (frame.type() == MessageType.COMMAND_LONG) {
            theirCommand.wrap(frame);
            asksToArm |= theirCommand.command() == ARM_AUTHORIZATION_REQUEST
                    && sender.isForUs(theirCommand.targetSystem(), theirCommand.targetComponent());
        }
        return positioned;
    }

    private void takeAck(CommandAck ack) {
        if (!sender.isForUs(ack.targetSystem(), ack.targetComponent())) {
            return;
        }
        if (ack.command() == Streams.SET_MESSAGE_INTERVAL && ack.result() == Commander.ACCEPTED) {
            streams.intervalAccepted();
        }
        commander.acknowledged(ack.command(), ack.result());
    }

    private void restart(long nowNanos) {
        streams.restart(nowNanos);
        parameters.restart(nowNanos);
        frames.onRestart(nowNanos);
    }

    private void watchLife(long nowNanos) {
        if (!connection.isOpen()) {
            heardNanos = nowNanos;
        } else if (nowNanos - heardNanos > SILENCE_NANOS) {
            heardNanos = nowNanos;
            connection.autopilotSilent();
        }
        if (tracker.reboots() != reboots) {
            reboots = tracker.reboots();
            commander.interrupt();
            restart(nowNanos);
            listener.onReboot();
        }
        if (tracker.status().isAlive() != alive) {
            alive = !alive;
            if (alive) {
                restart(nowNanos);
                listener.onHeard(tracker.status().firmware(), tracker.systemId());
            } else {
                listener.onSilent();
            }
        }
    }
}
