package io.weilan.codec.route;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.core.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the mission that an autopilot holds into a route, as {@link RouteFiles} does for a mission in a file.
 *
 * <p>It belongs to one thread, and allocates.
 */
public final class MissionRoute {
    private final List<MissionItem> items = new ArrayList<>();
    private final Airframe airframe;

    public MissionRoute(Firmware firmware, boolean hasWings, boolean canHover) {
        if (hasWings) {
            airframe = canHover ? Airframe.EITHER : Airframe.WING;
        } else {
            airframe = firmware == Firmware.PX4 ? Airframe.ROTOR : Airframe.ARDUPILOT_ROTOR;
        }
    }

    /**
     * Adds the next item. Leave out ArduPilot's item 0, which is its home.
     *
     * @param params MAVLink's seven, of which the fifth and the sixth are in degrees
     */
    public MissionRoute add(int number, int frame, int command, double... params) {
        if (params.length != MissionItem.PARAMS) {
            throw new BadInputException("item " + number + " has " + params.length + " parameters; it needs 7");
        }
        items.add(new MissionItem(
                number, frame, command, Arrays.stream(params).boxed().toList()));
        return this;
    }

    /** Throws {@link BadInputException}, naming the item, when the track cannot be foreseen. */
    public Route from(Position home, double homeAltitudeMetres) {
        return new MissionInterpreter(items, airframe, home, homeAltitudeMetres, Double.NaN).fly();
    }
}
