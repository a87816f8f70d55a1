package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.dronefleet.mavlink.common.CommandInt;
import io.dronefleet.mavlink.common.ManualControl;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavFrame;
import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.common.MissionAck;
import io.dronefleet.mavlink.common.MissionCount;
import io.dronefleet.mavlink.common.MissionItemInt;
import io.dronefleet.mavlink.common.MissionRequest;
import io.dronefleet.mavlink.common.MissionRequestInt;
import io.dronefleet.mavlink.common.MissionRequestList;
import io.dronefleet.mavlink.common.ParamSet;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.RcChannelsOverride;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import io.dronefleet.mavlink.util.EnumValue;
import io.weilan.core.Position;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a pilot does with a ground station and a radio. */
final class Pilot {
    static final double HEIGHT_METRES = 20;
    static final int MISSION = 0;
    static final int FENCE = 1;

    /** The mode's number on ArduCopter, ArduPlane and PX4. */
    enum Mode {
        AUTO(3, 10, 0x0404_0000),
        GUIDED(4, 15, 0x0304_0000),
        STICKS(5, 19, 0x0003_0000),
        RETURN(6, 11, 0x0504_0000),
        LAND(9, 20, 0x0604_0000),
        HOLD(17, 12, 0x0304_0000);

        private final int copter;
        private final int plane;
        private final int px4;

        Mode(int copter, int plane, int px4) {
            this.copter = copter;
            this.plane = plane;
            this.px4 = px4;
        }

        int on(Vehicle vehicle) {
            return vehicle == Vehicle.PX4 ? px4 : vehicle == Vehicle.COPTER ? copter : plane;
        }
    }

    record Item(int command, Position position, double height, double param1, double param2) {
        static Item waypoint(double north, double east, double height) {
            return new Item(16, Zone.at(north, east), height, 0, 0);
        }

        static Item waypoint(double north, double east) {
            return waypoint(north, east, HEIGHT_METRES);
        }

        static Item takeOff(double height) {
            return new Item(22, Simulator.HOME, height, 15, 0);
        }

        static List<Item> exclusion(Zone zone) {
            return zone.corners().stream()
                    .map(corner -> new Item(5002, corner, 0, 4, 0))
                    .toList();
        }
    }

    /** Each from -1 to 1. */
    double forward;

    double right;
    double up;
    boolean overrideSwitch;

    private final Flight flight;
    private boolean throttleDown = true;

    Pilot(Flight flight) {
        this.flight = flight;
        flight.sticks = this::sendSticks;
    }

    boolean isIn(Mode mode) {
        return flight.station.mode == mode.on(flight.vehicle);
    }

    /** Asks once. Weilan may take the mode away again before it shows. */
    void select(Mode mode) {
        int number = mode.on(flight.vehicle);
        if (flight.vehicle == Vehicle.PX4) {
            flight.station.command(176, 1, number >> 16 & 0xFF, number >> 24);
        } else {
            flight.station.command(176, 1, number);
        }
    }

    boolean tryToArm(Mode mode, double seconds) {
        for (int tries = 0; tries < seconds / 2 && !flight.station.armed; tries++) {
            select(mode);
            if (flight.runUntil(0.5, () -> isIn(mode))) {
                flight.station.command(400, 1);
            }
            flight.runUntil(2, () -> flight.station.armed);
        }
        return flight.station.armed;
    }

    void arm(Mode mode) {
        assertThat(tryToArm(mode, 120))
                .as("armed; texts: %s", flight.station.texts)
                .isTrue();
        throttleDown = false;
        flight.station.worstDelayMillis = 0;
    }

    /** Arms, and is told to climb. */
    void liftOff() {
        arm(Mode.GUIDED);
        double nan = Double.NaN;
        if (flight.vehicle == Vehicle.PX4) {
            flight.station.command(22, nan, 0, 0, nan, nan, nan, Simulator.HOME_ALTITUDE_METRES + HEIGHT_METRES);
        } else {
            flight.station.command(22, 0, 0, 0, 0, 0, 0, HEIGHT_METRES);
        }
    }

    void takeOff() {
        liftOff();
        flight.await("the climb", 60, () -> flight.station.height > HEIGHT_METRES - 1.5);
        flight.run(3);
    }

    /** Takes off, and starts the mission. */
    void fly(Item... items) {
        upload(items);
        takeOff();
        select(Mode.AUTO);
        flight.await("the mission", 5, () -> isIn(Mode.AUTO));
    }

    /** A plane takes off as its mission's first item. */
    void launch(Item... items) {
        upload(Stream.concat(Stream.of(Item.takeOff(40)), Stream.of(items)).toArray(Item[]::new));
        arm(Mode.AUTO);
        flight.await("the climb", 60, () -> flight.station.height > 35);
    }

    void goTo(double north, double east) {
        Position target = Zone.at(north, east);
        flight.station.send(CommandInt.builder()
                .targetSystem(1)
                .targetComponent(1)
                .command(MavCmd.MAV_CMD_DO_REPOSITION)
                .frame(MavFrame.MAV_FRAME_GLOBAL)
                .param1(-1)
                .param2(1)
                .param4(flight.vehicle == Vehicle.PX4 ? Float.NaN : 0)
                .x(target.latE7())
                .y(target.lonE7())
                .z((float) (Simulator.HOME_ALTITUDE_METRES + HEIGHT_METRES))
                .build());
    }

    void moveTo(double north, double east) {
        goTo(north, east);
        flight.await("the arrival", 120, () -> isNear(north, east, 2) && flight.station.speed < 0.5);
    }

    boolean isNear(double north, double east, double metres) {
        return Math.hypot(flight.station.north - north, flight.station.east - east) < metres;
    }

    /** PX4 turns its nose in a hold, so forward may no longer be north. */
    void pushNorth() {
        forward = Math.cos(flight.station.yawRadians);
        right = -Math.sin(flight.station.yawRadians);
    }

    void sendVelocity(double north) {
        flight.station.send(SetPositionTargetLocalNed.builder()
                .targetSystem(1)
                .targetComponent(1)
                .coordinateFrame(MavFrame.MAV_FRAME_LOCAL_NED)
                .typeMask(EnumValue.create(0b1101_1100_0111))
                .vx((float) north)
                .build());
    }

    void set(String name, double value) {
        flight.station.send(ParamSet.builder()
                .targetSystem(1)
                .targetComponent(1)
                .paramId(name)
                .paramValue((float) value)
                .paramType(MavParamType.MAV_PARAM_TYPE_REAL32)
                .build());
        assertThat(answer(message ->
                        message instanceof ParamValue echo && echo.paramId().equals(name)))
                .as(name)
                .isNotNull();
    }

    void upload(Item... mission) {
        List<Item> items = new ArrayList<>(List.of(mission));
        if (flight.vehicle != Vehicle.PX4) {
            items.add(0, Item.waypoint(0, 0, 0));
        }
        upload(MISSION, items);
    }

    void upload(int type, List<Item> items) {
        flight.await("the boot", 60, () -> flight.station.millis > 12_000);
        for (int tries = 0; tries < 10; tries++) {
            if (tryToUpload(type, items)) {
                return;
            }
            flight.run(1);
        }
        throw new AssertionError("the upload was refused: " + flight.station.texts);
    }

    List<Item> downloadFence() {
        Object answer = null;
        for (int tries = 0; tries < 5 && answer == null; tries++) {
            flight.station.send(MissionRequestList.builder()
                    .targetSystem(1)
                    .targetComponent(1)
                    .missionType(EnumValue.create(FENCE))
                    .build());
            answer = answer(MissionCount.class::isInstance);
        }
        List<Item> items = new ArrayList<>();
        for (int seq = 0; seq < ((MissionCount) answer).count(); seq++) {
            flight.station.send(MissionRequestInt.builder()
                    .targetSystem(1)
                    .targetComponent(1)
                    .seq(seq)
                    .missionType(EnumValue.create(FENCE))
                    .build());
            MissionItemInt item = (MissionItemInt) answer(MissionItemInt.class::isInstance);
            items.add(new Item(item.command().value(), new Position(item.x(), item.y()), 0, item.param1(), 0));
        }
        flight.station.send(MissionAck.builder()
                .targetSystem(1)
                .targetComponent(1)
                .missionType(EnumValue.create(FENCE))
                .build());
        return items;
    }

    @SuppressWarnings("deprecation") // ArduPilot still asks with MISSION_REQUEST.
    private boolean tryToUpload(int type, List<Item> items) {
        flight.station.send(MissionCount.builder()
                .targetSystem(1)
                .targetComponent(1)
                .count(items.size())
                .missionType(EnumValue.create(type))
                .build());
        while (true) {
            Object answer = answer(message -> message instanceof MissionRequest
                    || message instanceof MissionRequestInt
                    || message instanceof MissionAck);
            if (answer == null || answer instanceof MissionAck) {
                return answer instanceof MissionAck ack && ack.type().value() == 0;
            }
            int seq = answer instanceof MissionRequest old ? old.seq() : ((MissionRequestInt) answer).seq();
            Item item = items.get(seq);
            flight.station.send(MissionItemInt.builder()
                    .targetSystem(1)
                    .targetComponent(1)
                    .seq(seq)
                    .missionType(EnumValue.create(type))
                    .frame(EnumValue.create(type == FENCE ? 0 : 6))
                    .command(EnumValue.create(item.command()))
                    .autocontinue(1)
                    .param1((float) item.param1())
                    .param2((float) item.param2())
                    .param4(flight.vehicle == Vehicle.PX4 && type == MISSION ? Float.NaN : 0)
                    .x(item.position().latE7())
                    .y(item.position().lonE7())
                    .z((float) item.height())
                    .build());
        }
    }

    private Object answer(Predicate<Object> wanted) {
        List<Object> inbox = flight.station.inbox;
        inbox.clear();
        flight.runUntil(3, () -> inbox.stream().anyMatch(wanted));
        return inbox.stream().filter(wanted).findFirst().orElse(null);
    }

    private void sendSticks() {
        double throttle = throttleDown && flight.vehicle != Vehicle.PX4 ? -1 : up;
        if (flight.vehicle == Vehicle.PX4) {
            flight.station.send(ManualControl.builder()
                    .target(1)
                    .x((int) (1000 * forward))
                    .y((int) (1000 * right))
                    .z((int) (500 + 500 * throttle))
                    .build());
            return;
        }
        flight.station.send(RcChannelsOverride.builder()
                .targetSystem(1)
                .targetComponent(1)
                .chan1Raw((int) (1500 + 500 * right))
                .chan2Raw((int) (1500 - 500 * forward))
                .chan3Raw((int) (1500 + 500 * throttle))
                .chan4Raw(1500)
                .chan7Raw(overrideSwitch ? 2000 : 1000)
                .build());
    }
}
