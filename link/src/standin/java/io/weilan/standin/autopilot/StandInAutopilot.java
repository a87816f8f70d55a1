package io.weilan.standin.autopilot;

import io.dronefleet.mavlink.MavlinkMessage;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandInt;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavResult;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.RequestDataStream;
import io.dronefleet.mavlink.common.Statustext;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An autopilot with a point mass to fly. It sends only its heartbeat until it is asked for more. Its owner moves its
 * time and carries its bytes, and may set its public fields to play the pilot or a fault. It belongs to one thread.
 */
public final class StandInAutopilot {
    /** What it does with a command to manoeuvre. */
    public enum Manner {
        OBEYS,
        DEAF,
        REJECTS,
        ACCEPTS_AND_IGNORES
    }

    private static final int FORCE = 21_196;
    private static final int QLOITER = 19;
    private static final Map<Integer, List<Integer>> GROUPS =
            Map.of(2, List.of(1, 24), 6, List.of(33), 10, List.of(30), 11, List.of(74), 12, List.of(2, 193));

    public final Airframe airframe;
    public final Position home;
    public final Parameters parameters;
    public final Body body;
    /** On ArduPilot, item 0 is home. */
    public final ItemStore mission = new ItemStore(0, 700, this);

    public final ItemStore fence;
    public int systemId = 1;
    public long mode;
    public boolean armed;
    public boolean hasFix = true;
    public boolean estimateGood = true;
    /** Some failsafe has triggered, even if it only warns. */
    public boolean failsafe;
    /** A QuadPlane is on its rotors. */
    public boolean hovering;
    /** A program streams this velocity northward, which takes over any guided flight; NaN for none. */
    public double streamedMetresPerSecond = Double.NaN;
    /** It flies this much slower than PX4's setpoint, which is what PX4 brakes. */
    public double headWindMetresPerSecond;
    /** The switch on radio channel 7; 0 for no radio. */
    public int switchMicros = 1000;

    public Manner manner = Manner.OBEYS;

    long utcMillis;
    long bootMillis;
    final Navigator navigator;
    final Glitch glitch = new Glitch();

    private final Wire wire = new Wire();
    private final List<MavlinkMessage<?>> received = new ArrayList<>();
    private final Map<Integer, Long> intervalMillis = new TreeMap<>();
    private long flownMode;
    private boolean heartbeatOwed;

    /** Disarmed, on the ground at its home. */
    public StandInAutopilot(Airframe airframe, Position home, long utcMillis) {
        this.airframe = airframe;
        this.home = home;
        this.utcMillis = utcMillis;
        mode = airframe.manual;
        flownMode = mode;
        parameters = new Parameters(airframe);
        body = new Body(parameters);
        fence = new ItemStore(1, airframe == Airframe.PX4 ? 64 : 70, this);
        navigator = new Navigator(this);
    }

    /** Signs, and ignores what is not signed. */
    public void signWith(byte[] key) {
        wire.key = key.clone();
    }

    /** Plays an ArduPilot that knows neither MAVLink 2 nor message intervals. */
    public void beOld() {
        wire.version1 = true;
    }

    /** Arms and climbs away on a mission that is one straight line. */
    public void takeOff(double heightMetres) {
        armed = true;
        mode = airframe.mission;
        navigator.wantedHeight = heightMetres;
    }

    /** Where the mission, or the pilot's stick, takes it. */
    public void head(double courseDegrees, double metresPerSecond) {
        navigator.courseRadians = Math.toRadians(courseDegrees);
        navigator.cruiseMetresPerSecond = metresPerSecond;
    }

    /** Where a ground station sends it, in guided flight. */
    public void guideTo(Position target) {
        enter(airframe.guided);
        navigator.target = target;
    }

    /** A failsafe triggers, and is announced. It either sends the aircraft home or only warns. */
    public void triggerFailsafe(String cause, boolean returns) {
        failsafe = airframe != Airframe.PX4 || returns;
        mode = returns ? airframe.home : mode;
        send(Statustext.builder().text(cause + " Failsafe").build());
    }

    /** The receiver's position jumps for good. The estimator flags it, flies on, and gives in after a while. */
    public void jumpGps(double northMetres, double eastMetres) {
        glitch.begin(northMetres, eastMetres, bootMillis);
    }

    /** Puts it in the middle of such a mission. */
    public void cruise(double heightMetres, double courseDegrees, double metresPerSecond) {
        takeOff(heightMetres);
        head(courseDegrees, metresPerSecond);
        body.height = heightMetres;
        body.northSpeed = metresPerSecond * Math.cos(navigator.courseRadians);
        body.eastSpeed = metresPerSecond * Math.sin(navigator.courseRadians);
    }

    /** Starts its clock again and forgets its streams. */
    public void reboot() {
        bootMillis = 0;
        forgetStreams();
    }

    /** Sends these messages unasked. */
    public void stream(long everyMillis, int... messageIds) {
        for (int id : messageIds) {
            intervalMillis.put(id, everyMillis);
        }
    }

    public void forgetStreams() {
        intervalMillis.clear();
    }

    /** Asks the system with this id for leave to arm, as PX4 does. */
    public void askToArm(int authoriserSystemId) {
        send(CommandLong.builder()
                .command(MavCmd.MAV_CMD_ARM_AUTHORIZATION_REQUEST)
                .targetSystem(authoriserSystemId)
                .build());
    }

    /** The true one. */
    public Position position() {
        return at(body.north, body.east);
    }

    /** The place this far from home. */
    public Position at(double northMetres, double eastMetres) {
        double bearing = Math.toDegrees(Math.atan2(eastMetres, northMetres));
        return Wgs84.destination(home, bearing, Math.hypot(northMetres, eastMetres));
    }

    /** Every message that it has read. */
    public List<MavlinkMessage<?>> received() {
        return received;
    }

    public <T> List<T> received(Class<T> type) {
        return received.stream()
                .map(message -> (Object) message.getPayload())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @SuppressWarnings("deprecation") // An old ArduPilot knows no other request.
    public void receive(byte[] bytes) {
        for (MavlinkMessage<?> message : wire.receive(bytes)) {
            received.add(message);
            Object payload = message.getPayload();
            if (payload instanceof CommandLong command && command.targetSystem() == systemId) {
                answer(message, command.command().entry(), () -> obey(command));
            } else if (payload instanceof CommandInt command && command.targetSystem() == systemId) {
                answer(message, command.command().entry(), () -> reposition(command));
            } else if (payload instanceof RequestDataStream request && request.startStop() == 1) {
                GROUPS.getOrDefault(request.reqStreamId(), List.of())
                        .forEach(id -> intervalMillis.put(id, 1000L / request.reqMessageRate()));
            } else if (payload instanceof ParamRequestRead request) {
                send(parameters.report(request.paramId()));
            } else {
                mission.receive(payload);
                fence.receive(payload);
            }
        }
    }

    /** Lets time pass, and returns what it has sent since the last call. */
    public byte[] advance(long millis) {
        if (mode != flownMode) {
            enter(mode);
        }
        navigator.fly(millis / 1e3);
        utcMillis += millis;
        bootMillis += millis;
        if (isDue(1000, millis) || bootMillis == millis || heartbeatOwed) {
            heartbeatOwed = false;
            send(Reports.heartbeat(this));
        }
        intervalMillis.forEach((id, interval) -> send(isDue(interval, millis) ? Reports.of(id, this) : null));
        return wire.takeSent();
    }

    private boolean isDue(long interval, long stepMillis) {
        return bootMillis / interval != (bootMillis - stepMillis) / interval;
    }

    private void answer(MavlinkMessage<?> request, MavCmd command, BooleanSupplier work) {
        Manner now = command == MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL ? Manner.OBEYS : manner;
        if (now != Manner.DEAF) {
            boolean accepted = now == Manner.ACCEPTS_AND_IGNORES || (now == Manner.OBEYS && work.getAsBoolean());
            send(CommandAck.builder()
                    .command(command)
                    .result(accepted ? MavResult.MAV_RESULT_ACCEPTED : MavResult.MAV_RESULT_FAILED)
                    .targetSystem(request.getOriginSystemId())
                    .targetComponent(request.getOriginComponentId())
                    .build());
        }
    }

    private boolean obey(CommandLong command) {
        switch (command.command().entry()) {
            case MAV_CMD_SET_MESSAGE_INTERVAL -> {
                if (wire.version1) {
                    return false;
                }
                intervalMillis.put((int) command.param1(), (long) Math.round(command.param2() / 1000));
            }
            case MAV_CMD_REQUEST_MESSAGE -> heartbeatOwed |= command.param1() == 0;
            case MAV_CMD_DO_SET_MODE -> {
                long main = (long) command.param2();
                long wanted = airframe == Airframe.PX4 ? main << 16 | (long) command.param3() << 24 : main;
                if (command.param1() != 1
                        || !(airframe.knows(wanted) || (airframe == Airframe.QUADPLANE && wanted == QLOITER))) {
                    return false;
                }
                if (wanted != mode) {
                    enter(wanted);
                }
            }
            case MAV_CMD_DO_LAND_START -> {
                enter(airframe.mission);
                navigator.onLandingSequence = true;
            }
            case MAV_CMD_DO_CHANGE_SPEED -> {
                if (mode == airframe.manual || (mode == airframe.hold && airframe != Airframe.PX4)) {
                    return false;
                }
                navigator.commandedMetresPerSecond = command.param2();
            }
            case MAV_CMD_DO_FLIGHTTERMINATION -> {
                // ArduPlane needs its advanced failsafe for this.
                return !airframe.hasWings() && command.param1() >= 0.5 && stopMotors();
            }
            case MAV_CMD_COMPONENT_ARM_DISARM -> {
                return command.param1() == 0 && command.param2() == FORCE && stopMotors();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean reposition(CommandInt command) {
        if (command.command().entry() != MavCmd.MAV_CMD_DO_REPOSITION || command.param2() != 1) {
            return false;
        }
        enter(airframe.guided);
        if (command.x() == Integer.MAX_VALUE) {
            // PX4 stops where it can.
            return airframe == Airframe.PX4;
        }
        navigator.target = new Position(command.x(), command.y());
        boolean aboveSea = airframe == Airframe.PX4 || command.frame().value() == 0;
        navigator.wantedHeight = command.z() - (aboveSea ? Reports.HOME_ALTITUDE_METRES : 0);
        return true;
    }

    /** It says at once that it is on the ground. Only its next heartbeat says that it is disarmed. */
    private boolean stopMotors() {
        armed = false;
        send(Reports.of(245, this));
        return true;
    }

    /** ArduPilot announces a new mode at once. PX4 waits for its next heartbeat. */
    private void enter(long newMode) {
        heartbeatOwed |= newMode != flownMode && airframe != Airframe.PX4;
        mode = newMode;
        flownMode = newMode;
        navigator.modeChanged();
    }

    /** The aircraft flies by its estimate, so a place that it is sent to is off by the estimate's error. */
    double northOf(Position place) {
        return (place.latDegrees() - home.latDegrees()) * Wgs84.metresPerDegreeOfLatitude(home.latDegrees())
                - glitch.estimateShare(bootMillis) * glitch.north;
    }

    double eastOf(Position place) {
        return (place.lonDegrees() - home.lonDegrees()) * Wgs84.metresPerDegreeOfLongitude(home.latDegrees())
                - glitch.estimateShare(bootMillis) * glitch.east;
    }

    void send(@Nullable Object payload) {
        if (payload != null) {
            wire.send(systemId, payload, utcMillis);
        }
    }
}
