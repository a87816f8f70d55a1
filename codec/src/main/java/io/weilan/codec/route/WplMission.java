package io.weilan.codec.route;

import io.weilan.codec.internal.files.WaypointRow;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.core.Route;
import java.util.ArrayList;
import java.util.List;

/** The plain-text mission that Mission Planner and QGroundControl write. */
final class WplMission {
    private WplMission() {}

    static Route read(byte[] bytes) {
        List<MissionItem> items = new ArrayList<>();
        WaypointRow.forEach(
                bytes, row -> items.add(new MissionItem(row.index(), row.frame(), row.command(), row.params())));
        Position home = null;
        double homeAltitude = Double.NaN;
        if (!items.isEmpty() && isHome(items.get(0))) {
            MissionItem row = items.remove(0);
            try {
                home = row.hasPosition() ? row.position() : null;
            } catch (BadInputException e) {
                throw e.at(row.name());
            }
            homeAltitude = row.altitudeMetres();
        }
        return new MissionInterpreter(items, Airframe.EITHER, home, homeAltitude, Double.NaN).fly();
    }

    /** ArduPilot's row 0 is home. Other tools begin with a waypoint, which has a height above home. */
    private static boolean isHome(MissionItem row) {
        return row.number() == 0
                && (row.command() == MissionItem.WAYPOINT || row.command() == 0)
                && (row.isAboveSeaLevel() || row.param(7) == 0);
    }
}
