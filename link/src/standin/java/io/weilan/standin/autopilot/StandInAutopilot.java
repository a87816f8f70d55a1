package io.weilan.standin.autopilot;

import io.dronefleet.mavlink.MavlinkMessage;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandInt;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavResult;
import io.dronefleet.mavlink.common.RequestDataStream;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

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

    private static final double CLIMB_METRES_PER_SECOND = 3;
    private static final Map<Integer, List<Integer>> GROUPS =
            Map.of(2, List.of(1, 24), 6, List.of(33), 10, List.of(30), 11, List.of(74), 12, List.of(2, 193));

    public final Airframe airframe;
    public final Position home;
    public final Body body = new Body();
    public int systemId = 1;
    public long mode;
    public boolean armed;
    public boolean hasFix = true;
    public boolean estimateGood = true;
    public boolean failsafe;
    public Manner manner = Manner.OBEYS;

    long utcMillis;
    long bootMillis;

    private final Wire wire = new Wire();
    private final List<MavlinkMessage<?>> received = new ArrayList<>();
    private final Map<Integer, Long> intervalMillis = new TreeMap<>();
    private double courseRadians;
    private double cruiseMetresPerSecond;
    private double wantedHeight;
    private double targetNorth;
    private double targetEast;
    private boolean hasTarget;
    private boolean onLandingSequence;

    /** Disarmed, on the ground at its home. */
    public StandInAutopilot(Airframe airframe, Position home, long utcMillis) {
        this.airframe = airframe;
        this.home = home;
        this.utcMillis = utcMillis;
        mode = airframe.manual;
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
        wantedHeight = heightMetres;
    }

    /** Where the mission, or the pilot's stick, takes it. */
    public void head(double courseDegrees, double metresPerSecond) {
        courseRadians = Math.toRadians(courseDegrees);
        cruiseMetresPerSecond = metresPerSecond;
    }

    /** Puts it in the middle of such a mission. */
    public void cruise(double heightMetres, double courseDegrees, double metresPerSecond) {
        takeOff(heightMetres);
        head(courseDegrees, metresPerSecond);
        body.height = heightMetres;
        body.northSpeed = metresPerSecond * Math.cos(courseRadians);
        body.eastSpeed = metresPerSecond * Math.sin(courseRadians);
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

    public Position position() {
        double bearing = Math.toDegrees(Math.atan2(body.east, body.north));
        return Wgs84.destination(home, bearing, Math.hypot(body.north, body.east));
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
            }
        }
    }

    /** Lets time pass, and returns what it has sent since the last call. */
    public byte[] advance(long millis) {
        fly(millis / 1e3);
        utcMillis += millis;
        bootMillis += millis;
        if (isDue(1000, millis) || bootMillis == millis) {
            send(Reports.heartbeat(this));
        }
        intervalMillis.forEach((id, interval) -> {
            Object report = isDue(interval, millis) ? Reports.of(id, this) : null;
            if (report != null) {
                send(report);
            }
        });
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
            case MAV_CMD_DO_SET_MODE -> {
                long main = (long) command.param2();
                long wanted = airframe == Airframe.PX4 ? main << 16 | (long) command.param3() << 24 : main;
                if (command.param1() != 1 || !airframe.knows(wanted)) {
                    return false;
                }
                enter(wanted);
            }
            case MAV_CMD_DO_LAND_START -> {
                enter(airframe.mission);
                onLandingSequence = true;
            }
            case MAV_CMD_DO_CHANGE_SPEED -> cruiseMetresPerSecond = command.param2();
            case MAV_CMD_DO_FLIGHTTERMINATION -> armed &= command.param1() < 0.5;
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
        hasTarget = true;
        targetNorth = (command.x() - home.latE7()) / Wgs84.E7 * Wgs84.metresPerDegreeOfLatitude(home.latDegrees());
        targetEast = (command.y() - home.lonE7()) / Wgs84.E7 * Wgs84.metresPerDegreeOfLongitude(home.latDegrees());
        boolean aboveSea = airframe == Airframe.PX4 || command.frame().value() == 0;
        wantedHeight = command.z() - (aboveSea ? Reports.HOME_ALTITUDE_METRES : 0);
        return true;
    }

    private void enter(long newMode) {
        mode = newMode;
        hasTarget = false;
        onLandingSequence = false;
    }

    private void fly(double seconds) {
        boolean landing = mode == airframe.land || onLandingSequence || !armed;
        if (landing) {
            body.steer(0, 0, seconds);
        } else if (hasTarget && mode == airframe.guided) {
            body.approach(targetNorth, targetEast, cruiseMetresPerSecond, seconds);
        } else if (mode == airframe.home) {
            body.approach(0, 0, cruiseMetresPerSecond, seconds);
        } else if (mode == airframe.hold && airframe.hasWings()) {
            body.circle(seconds);
        } else {
            double speed = mode == airframe.hold ? 0 : cruiseMetresPerSecond;
            body.steer(speed * Math.cos(courseRadians), speed * Math.sin(courseRadians), seconds);
        }
        double climb = landing ? -CLIMB_METRES_PER_SECOND : wantedHeight - body.height;
        body.upSpeed = Math.max(-CLIMB_METRES_PER_SECOND, Math.min(CLIMB_METRES_PER_SECOND, climb));
        body.move(seconds);
        if (landing && body.height == 0) {
            body.upSpeed = 0;
            armed = false;
        }
    }

    private void send(Object payload) {
        wire.send(systemId, payload, utcMillis);
    }
}
