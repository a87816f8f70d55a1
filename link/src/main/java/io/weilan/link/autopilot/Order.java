package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.CommandInt;
import io.weilan.codec.mavlink.CommandLong;
import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.core.FlightMode;
import io.weilan.link.autopilot.port.Sender;

/** One manoeuvre in the words of one firmware: the command that asks for it, and the mode that shows it. */
final class Order {
    private static final int CONDITION_YAW = 115;
    private static final int DO_SET_MODE = 176;
    private static final int DO_CHANGE_SPEED = 178;
    private static final int DO_FLIGHT_TERMINATION = 185;
    private static final int DO_LAND_START = 189;
    private static final int DO_REPOSITION = 192;
    private static final int ARM_OR_DISARM = 400;
    private static final int FORCE = 21_196;
    private static final int CUSTOM_MODE_ENABLED = 1;
    private static final int REPOSITION_CHANGES_MODE = 1;
    private static final int FRAME_ABOVE_SEA_LEVEL = 0;
    private static final int AIRSPEED = 0;
    private static final int GROUND_SPEED = 1;
    private static final int RELATIVE = 1;
    private static final int UNCHANGED = -1;
    private static final int NOWHERE_E7 = Integer.MAX_VALUE;
    private static final int PX4_AUTO = 4;
    private static final int NO_MODE = -1;

    private static final int PLANE_LOITER = 12;
    private static final int PLANE_GUIDED = 15;
    private static final int PLANE_QLOITER = 19;

    private final CommandInt reposition = new CommandInt();
    private Manoeuvre manoeuvre = Manoeuvre.HOLD;
    private boolean px4;
    private boolean keepsHeading;
    private boolean byAirspeed;
    private int commandId;
    private int mode = NO_MODE;
    private double metresPerSecond;

    void prepare(Manoeuvre manoeuvre, VehicleStatus status, boolean guidedHovers) {
        this.manoeuvre = manoeuvre;
        px4 = status.firmware() == Firmware.PX4;
        byAirspeed = status.hasWings() && !status.isVtolHovering();
        boolean landsOnWheels = status.firmware() == Firmware.ARDUPLANE && !status.isVtol();
        int hover = guidedHovers ? PLANE_GUIDED : PLANE_QLOITER;
        commandId = switch (manoeuvre) {
            // PX4 flies to a ground station's target in Hold too. Only a reposition to nowhere stops that.
            case HOLD -> px4 && status.mode() == FlightMode.HOLD ? DO_REPOSITION : DO_SET_MODE;
            case RETURN, RESUME -> DO_SET_MODE;
            case LAND -> landsOnWheels ? DO_LAND_START : DO_SET_MODE;
            case GO_TO -> DO_REPOSITION;
            case SLOW_DOWN -> DO_CHANGE_SPEED;
            case STOP_MOTORS -> DO_FLIGHT_TERMINATION;
        };
        keepsHeading = false;
        target(NOWHERE_E7, NOWHERE_E7, Double.NaN);
        mode = switch (status.firmware()) {
            case ARDUCOPTER -> copterMode(manoeuvre);
            case ARDUPLANE -> planeMode(manoeuvre, landsOnWheels, status.isVtolHovering() ? hover : PLANE_LOITER);
            case PX4 -> px4SubMode(manoeuvre);
            case OTHER -> NO_MODE;
        };
    }

    void target(int latE7, int lonE7, double altitudeMetres) {
        reposition.latE7(latE7).lonE7(lonE7).altitudeMetres((float) altitudeMetres);
    }

    /**
     * Turns a flight termination, which ArduPlane rejects unless its advanced failsafe is set up, into a forced disarm.
     * Returns whether it was one.
     */
    boolean disarmInstead() {
        boolean terminates = commandId == DO_FLIGHT_TERMINATION;
        commandId = terminates ? ARM_OR_DISARM : commandId;
        return terminates;
    }

    /** ArduCopter would turn its nose to the target, and the pilot's sticks would then point another way. */
    void keepHeading() {
        keepsHeading = true;
    }

    void speed(double metresPerSecond) {
        this.metresPerSecond = metresPerSecond;
    }

    Manoeuvre manoeuvre() {
        return manoeuvre;
    }

    int commandId() {
        return commandId;
    }

    double metresPerSecond() {
        return metresPerSecond;
    }

    /** Whether the mode alone proves it: other commands end in a mode that the aircraft may be in anyway. */
    boolean isModeChange() {
        return commandId == DO_SET_MODE;
    }

    boolean isShownBy(long customMode) {
        return mode != NO_MODE && (px4 ? customMode >>> 16 == (mode << 8 | PX4_AUTO) : customMode == mode);
    }

    void send(Sender sender, int repeat) {
        if (commandId == DO_REPOSITION) {
            sender.send(reposition
                    .command(DO_REPOSITION)
                    .coordinateFrame(FRAME_ABOVE_SEA_LEVEL)
                    .param(0, UNCHANGED)
                    .param(1, REPOSITION_CHANGES_MODE)
                    .param(3, px4 ? Float.NaN : 0)
                    .targetSystem(sender.systemId())
                    .targetComponent(sender.componentId()));
            if (keepsHeading) {
                sender.send(sender.command(CONDITION_YAW).param(3, RELATIVE));
            }
            return;
        }
        CommandLong command = sender.command(commandId).confirmation(repeat);
        switch (commandId) {
            case DO_SET_MODE ->
                command.param(0, CUSTOM_MODE_ENABLED)
                        .param(1, px4 ? PX4_AUTO : mode)
                        .param(2, px4 ? mode : 0);
            case DO_CHANGE_SPEED ->
                command.param(0, byAirspeed ? AIRSPEED : GROUND_SPEED)
                        .param(1, (float) metresPerSecond)
                        .param(2, UNCHANGED);
            case DO_FLIGHT_TERMINATION -> command.param(0, 1);
            case ARM_OR_DISARM -> command.param(1, FORCE);
            default -> {}
        }
        sender.send(command);
    }

    private static int copterMode(Manoeuvre manoeuvre) {
        return switch (manoeuvre) {
            case HOLD -> 17; // BRAKE. LOITER would follow a low throttle stick into the ground.
            case RETURN -> 6; // RTL
            case LAND -> 9;
            case RESUME -> 3; // AUTO
            case GO_TO -> 4; // GUIDED
            case SLOW_DOWN, STOP_MOTORS -> NO_MODE;
        };
    }

    private static int planeMode(Manoeuvre manoeuvre, boolean landsOnWheels, int holdMode) {
        return switch (manoeuvre) {
            case HOLD -> holdMode;
            case RETURN -> 11; // RTL
            case LAND -> landsOnWheels ? 10 : 20; // AUTO, at the mission's landing sequence, or QLAND
            case RESUME -> 10; // AUTO
            case GO_TO -> PLANE_GUIDED;
            case SLOW_DOWN, STOP_MOTORS -> NO_MODE;
        };
    }

    private static int px4SubMode(Manoeuvre manoeuvre) {
        return switch (manoeuvre) {
            case HOLD, GO_TO -> 3;
            case RETURN -> 5;
            case LAND -> 6;
            case RESUME -> 4; // Not the command that starts a mission, which also arms.
            case SLOW_DOWN, STOP_MOTORS -> NO_MODE;
        };
    }
}
