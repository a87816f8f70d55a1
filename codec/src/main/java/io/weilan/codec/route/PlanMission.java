package io.weilan.codec.route;

import io.weilan.codec.internal.fences.JsonPositions;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.Position;
import io.weilan.core.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The mission of a QGroundControl {@code .plan}. Its fences are read elsewhere. */
final class PlanMission {
    private static final long ARDUPILOT = 3;
    private static final long FIXED_WING = 1;
    private static final Set<Long> ROTORCRAFT = Set.of(2L, 3L, 4L, 13L, 14L, 15L, 29L, 35L, 43L);

    private final List<MissionItem> items = new ArrayList<>();

    private PlanMission() {}

    static Route read(Json plan) {
        Json mission = plan.get("mission");
        PlanMission reader = new PlanMission();
        mission.get("items").items().forEach(reader::add);
        Airframe airframe = airframe(mission);
        Json speed = mission.get(airframe.hovers() ? "hoverSpeed" : "cruiseSpeed");
        Json home = mission.get("plannedHomePosition");
        home = home.get("coordinate").or(home);
        boolean hasHome = Math.abs(home.item(0).numberOrNaN()) > 0
                || Math.abs(home.item(1).numberOrNaN()) > 0;
        MissionInterpreter flight = new MissionInterpreter(
                reader.items,
                airframe,
                hasHome ? JsonPositions.latLon(home) : null,
                home.item(2).numberOrNaN(),
                speed.numberOrNaN() > 0 ? speed.number() : Double.NaN);
        plan.get("rallyPoints")
                .get("points")
                .items()
                .forEach(point -> flight.addRallyPoint(JsonPositions.latLon(point)));
        return flight.fly();
    }

    private static Airframe airframe(Json mission) {
        long vehicle = mission.has("vehicleType") ? mission.get("vehicleType").whole() : 0;
        if (ROTORCRAFT.contains(vehicle)) {
            return mission.get("firmwareType").numberOrNaN() == ARDUPILOT ? Airframe.ARDUPILOT_ROTOR : Airframe.ROTOR;
        }
        return vehicle == FIXED_WING ? Airframe.WING : Airframe.EITHER;
    }

    private void add(Json item) {
        Json transects = item.get("TransectStyleComplexItem").get("Items");
        if (item.has("command")) {
            addSimple(item);
        } else if (transects.item(0).isPresent()) {
            transects.items().forEach(this::addSimple);
        } else if (item.has("landCoordinate")) {
            addLandingPattern(item);
        } else {
            throw item.refuse(
                    "holds " + Texts.quote(item.get("complexItemType", "type").text())
                            + ", whose waypoints are not in the file; export the mission as QGC WPL 110");
        }
    }

    private void addSimple(Json item) {
        List<Double> params = new ArrayList<>(item.get("params").map(Json::numberOrNaN));
        if (item.has("coordinate") && params.size() >= 4) {
            params.subList(4, params.size()).clear();
            params.addAll(item.get("coordinate").map(Json::numberOrNaN));
        }
        if (params.size() != MissionItem.PARAMS) {
            throw item.get("params").refuse("must have 7 numbers, not " + params.size());
        }
        int number = item.has("doJumpId") ? unsignedShort(item.get("doJumpId")) : nextNumber();
        items.add(
                new MissionItem(number, unsignedShort(item.get("frame")), unsignedShort(item.get("command")), params));
    }

    private void addLandingPattern(Json pattern) {
        boolean relative = !pattern.has("altitudesAreRelative")
                || pattern.get("altitudesAreRelative").flag();
        int frame = relative ? MissionItem.FRAME_RELATIVE : MissionItem.FRAME_SEA_LEVEL;
        boolean circles =
                !pattern.has("useLoiterToAlt") || pattern.get("useLoiterToAlt").flag();
        addAt(
                pattern.get("landingApproachCoordinate", "loiterCoordinate"),
                frame,
                circles ? MissionItem.LOITER_TO_ALTITUDE : MissionItem.WAYPOINT,
                pattern.get("loiterRadius").numberOrNaN());
        addAt(pattern.get("landCoordinate"), frame, MissionItem.LAND, 0);
    }

    private void addAt(Json coordinate, int frame, int command, double radiusMetres) {
        Position at = JsonPositions.latLon(coordinate);
        double altitude = coordinate.item(2).numberOrNaN();
        List<Double> params = List.of(0.0, radiusMetres, 0.0, 0.0, at.latDegrees(), at.lonDegrees(), altitude);
        items.add(new MissionItem(nextNumber(), frame, command, params));
    }

    private int nextNumber() {
        return items.isEmpty() ? 1 : items.get(items.size() - 1).number() + 1;
    }

    private static int unsignedShort(Json value) {
        long whole = value.whole();
        if (whole < 0 || whole > Character.MAX_VALUE) {
            throw value.refuse("must be from 0 to 65535, not " + whole);
        }
        return (int) whole;
    }
}
