package io.weilan.codec.autotest.wire;

import io.weilan.codec.internal.fences.JsonPositions;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.BadInputException;
import io.weilan.core.Branch;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The route in a take-off command (tables B.1 to B.3). */
public final class TakeOffRoute {
    private static final String ALTITUDE = "height_above_sea_level";
    private static final String[] BRANCH_LISTS = {"departure_points", "cruise_points", "points", "approach_points"};

    private final Warnings warnings = new Warnings();
    private final double takeOffAltitudeMetres;

    private TakeOffRoute(double takeOffAltitudeMetres) {
        this.takeOffAltitudeMetres = takeOffAltitudeMetres;
    }

    /** The route starts at the command's time stamp. */
    public static Route read(Json command) {
        Json main = command.get("main_route");
        if (!main.isObject()) {
            throw main.refuse(main.isPresent() ? "must be an object" : "is missing");
        }
        return new TakeOffRoute(main.get("takeoff_airport").get(ALTITUDE).metresOrNaN()).route(command, main);
    }

    private Route route(Json command, Json main) {
        List<Waypoint> cruise = points(main.get("cruise_points"), "cruise point");
        if (cruise.isEmpty()) {
            throw main.get("cruise_points").refuse("has no point");
        }
        Json from = main.get("takeoff_airport");
        List<Waypoint> departure = points(main.get("departure_points"), "departure point");
        Site takeOff = site(from, "take-off", (departure.isEmpty() ? cruise : departure).get(0), 0);
        addDeparture(departure, from, takeOff);

        List<Waypoint> approach = points(main.get("approach_points"), "approach point");
        Site landing = addArrival(approach, main.get("land_airport"), "landing", cruise.get(cruise.size() - 1));

        List<Branch> branches = new ArrayList<>();
        for (Json branch : command.get("sub_routes").items()) {
            branches.add(branch(branch, "branch " + (branches.size() + 1), main, cruise));
        }
        return new Route(
                Texts.printable(command.get("task_binding").get("route_id").text()),
                takeOff,
                departure,
                cruise,
                approach,
                landing,
                List.of(),
                branches,
                takeOffAltitudeMetres,
                CloudMessage.utcMillis(command.get("head")),
                warnings.lines());
    }

    private Branch branch(Json branch, String name, Json main, List<Waypoint> cruise) {
        int entry = entry(branch.get("main_route_entry_index"), name, main.get("cruise_points"), cruise.size());
        Json body = branch.get("route", "sub_route").or(branch);
        Set<String> known = Set.of(BRANCH_LISTS);
        for (Json member : body.members()) {
            if (member.isArray() && member.item(0).has("lat") && !known.contains(member.name())) {
                throw member.refuse("is not a list that a branch has; name it cruise_points");
            }
        }
        List<Waypoint> points = new ArrayList<>();
        for (String list : BRANCH_LISTS) {
            points.addAll(points(body.get(list), "point"));
        }
        Site end = addArrival(points, body.get("land_airport"), "end of " + name, cruise.get(entry));
        return new Branch(name, entry, points, end);
    }

    /** The cruise point at which a branch begins. Table B.1 calls the field an index, but describes it as an id. */
    private int entry(Json entry, String name, Json cruisePoints, int count) {
        int byId = cruisePoints.map(point -> point.get("id").text()).indexOf(entry.text());
        if (entry.isPresent() && byId >= 0) {
            if (entry.text().matches("\\d{1,9}") && entry.whole() != byId && entry.whole() < count) {
                warnings.add(name, "main_route_entry_index is read as the id of a cruise point, not as its place");
            }
            return byId;
        }
        long index = entry.whole();
        if (index < 0 || index >= count) {
            throw entry.refuse(index + " is neither the id of a cruise point nor a place from 0 to " + (count - 1));
        }
        return (int) index;
    }

    /** Puts the airport's circle points at the front of the list, unless the list has them already. */
    private void addDeparture(List<Waypoint> points, Json airport, Site site) {
        if (!points.isEmpty() && isAt(points.get(0), site.position(), 0)) {
            points.remove(0);
        }
        int at = 0;
        for (String key : List.of("in_out_circle", "wait_circle")) {
            if (airport.has(key)) {
                Waypoint given = waypoint(airport.get(key), site.name() + " " + key, 0);
                Waypoint raised = waypoint(airport.get(key), site.name() + " " + key, site.heightMetres());
                if (points.stream()
                        .noneMatch(point -> isAt(point, given.position(), given.heightMetres())
                                || isAt(point, raised.position(), raised.heightMetres()))) {
                    points.add(at++, raised);
                }
            }
        }
    }

    /** Does the same at the end of the list, and returns the site of the landing. */
    private Site addArrival(List<Waypoint> points, Json airport, String name, Waypoint before) {
        double rise = airport.get(ALTITUDE).metresOrNaN() - takeOffAltitudeMetres;
        Waypoint last = points.isEmpty() ? before : points.get(points.size() - 1);
        Site site = site(airport, name, last, Double.isNaN(rise) ? 0 : rise);
        Collections.reverse(points);
        addDeparture(points, airport, site);
        Collections.reverse(points);
        return site;
    }

    private static Site site(Json airport, String name, Waypoint nearest, double heightMetres) {
        Json centre = airport.get("airport_center").or(airport);
        boolean placed = airport.has("airport_center", "lat", "lon");
        Position position = placed ? position(centre) : nearest.position();
        if (!placed && airport.has("in_out_circle", "wait_circle")) {
            position = position(airport.get("in_out_circle", "wait_circle"));
        }
        return new Site(name, position, heightMetres, Double.NaN);
    }

    private List<Waypoint> points(Json list, String kind) {
        List<Waypoint> points = new ArrayList<>();
        for (Json point : list.items()) {
            Json id = point.get("id");
            points.add(waypoint(point, kind + " " + (id.isBlank() ? points.size() : Texts.printable(id.text())), 0));
        }
        return points;
    }

    private Waypoint waypoint(Json node, String name, double groundMetres) {
        Json point = node.get("center").or(node);
        Json height = point.get("rel_height").or(node.get("rel_height"));
        if (!height.isPresent()) {
            warnings.add(name, "there is no rel_height, so the legs there reach to every height");
        }
        Position position = position(node);
        double metres = groundMetres + height.metresOrNaN();
        double speed = point.has("speed") ? point.get("speed").number() : 0;
        try {
            return new Waypoint(name, position, metres, speed == 0 ? Double.NaN : speed, 0);
        } catch (BadInputException e) {
            throw e.at("line " + point.line() + ": " + name);
        }
    }

    private static Position position(Json node) {
        Json point = node.get("center").or(node);
        return JsonPositions.of(point.get("lat"), point.get("lon", "lng"));
    }

    private static boolean isAt(Waypoint point, Position position, double heightMetres) {
        return point.position().equals(position) && point.heightMetres() == heightMetres;
    }
}
