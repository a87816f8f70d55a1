package io.weilan.codec.route;

import io.weilan.codec.internal.fences.JsonPositions;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Branch;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import io.weilan.core.Wgs84;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * A route drawn in GeoJSON. The first line is the main route. A later line continues it if it begins at its end, and
 * is an emergency branch if it begins at another of its points. A point is an alternate site.
 */
final class GeoJsonRoute {
    /** A GeoJSON line is straight in longitude and latitude. The geodesic legs that replace it stay this close. */
    private static final double MAX_BOW_METRES = 0.05;

    private static final double JOINT_METRES = 0.5;

    private final Warnings warnings = new Warnings();
    private final List<Waypoint> cruise = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<Site> alternates = new ArrayList<>();
    private Json mainProperties;
    private int vertices;

    private GeoJsonRoute(Json document) {
        mainProperties = document.get("properties");
    }

    static Route read(Json document) {
        GeoJsonRoute reader = new GeoJsonRoute(document);
        reader.add(document, document.get("properties"));
        return reader.route();
    }

    private Route route() {
        if (cruise.isEmpty()) {
            throw new BadInputException("it has no LineString");
        }

        Json start = mainProperties.get("start");
        Route plain = Route.of(cruise);
        return new Route(
                Texts.printable(mainProperties.get("id", "name").text()),
                plain.takeOff(),
                List.of(),
                cruise,
                List.of(),
                plain.landing(),
                alternates,
                branches,
                mainProperties.get("takeOffAltitude").metresOrNaN(),
                start.isBlank()
                        ? AircraftState.NO_TIME
                        : start.parseText(text -> Times.parseUtcMillis(text, ZoneOffset.UTC)),
                warnings.lines());
    }

    private void add(Json node, Json properties) {
        JsonPositions.requireWgs84(node);
        Json coordinates = node.get("coordinates");
        switch (Texts.key(node.get("type").text())) {
            case "featurecollection", "geometrycollection" ->
                node.get("features", "geometries").items().forEach(part -> add(part, properties));
            case "feature" -> node.get("geometry").items().forEach(part -> add(part, node.get("properties")));
            case "linestring" -> addLine(coordinates, properties);
            case "multilinestring" -> coordinates.items().forEach(line -> addLine(line, properties));
            case "point" ->
                alternates.add(new Site(
                        name(properties, "alternate " + (alternates.size() + 1)),
                        JsonPositions.lonLat(coordinates),
                        0,
                        properties.get("diameter").metresOrNaN()));
            case "polygon", "multipolygon", "multipoint" ->
                warnings.add("line " + node.line(), "a geometry that is no line or point is not part of the route");
            default -> throw node.get("type").refuse("is not one of GeoJSON's");
        }
    }

    private void addLine(Json coordinates, Json properties) {
        List<Waypoint> line = new ArrayList<>();
        for (Json coordinate : coordinates.items()) {
            Waypoint point = waypoint(coordinate, properties);
            if (line.isEmpty()) {
                line.add(point);
            } else {
                follow(line, point);
            }
        }
        if (line.size() < 2) {
            throw coordinates.refuse("of a line need 2 or more positions");
        }
        if (cruise.isEmpty()) {
            mainProperties = properties;
            cruise.addAll(line);
            return;
        }
        int joint = cruise.size() - 1;
        while (joint >= 0 && cruise.get(joint).position().metresTo(line.get(0).position()) > JOINT_METRES) {
            joint--;
        }
        if (joint < 0) {
            throw coordinates.refuse("of a further line must begin at a point of the first; a file holds one route");
        }
        if (joint == cruise.size() - 1) {
            cruise.addAll(line);
        } else {
            String name = name(properties, "branch " + (branches.size() + 1));
            Site end = Site.of("end of " + name, line.get(line.size() - 1).position());
            branches.add(new Branch(name, joint, line, end));
        }
    }

    /** Adds the next point, and before it enough points to keep the legs close to the drawn line. */
    private static void follow(List<Waypoint> line, Waypoint to) {
        if (line.size() > Route.MAX_POINTS) {
            throw new BadInputException("a line has more than " + Route.MAX_POINTS + " points");
        }
        Waypoint from = line.get(line.size() - 1);
        Position a = from.position();
        Position b = to.position();
        double lon = a.lonDegrees() + Wgs84.wrapDegrees(b.lonDegrees() - a.lonDegrees()) / 2;
        Position drawn = Position.ofDegrees((a.latDegrees() + b.latDegrees()) / 2, Wgs84.wrapDegrees(lon));
        double bearing = Wgs84.bearingDegrees(a.latDegrees(), a.lonDegrees(), b.latDegrees(), b.lonDegrees());
        if (drawn.metresTo(Wgs84.destination(a, bearing, a.metresTo(b) / 2)) <= MAX_BOW_METRES) {
            line.add(to);
            return;
        }
        String name = to.name().startsWith("before ") ? to.name() : "before " + to.name();
        double height = (from.heightMetres() + to.heightMetres()) / 2;
        follow(line, new Waypoint(name, drawn, height, to.speedMetresPerSecond(), 0));
        follow(line, to);
    }

    private Waypoint waypoint(Json coordinate, Json properties) {
        String name = "point " + ++vertices;
        Json third = coordinate.item(2);

        double height = Double.NaN;
        if (properties.has("height")) {
            height = properties.get("height").metresOrNaN();
        } else if (!third.isPresent()) {
            warnings.add(name, "there is no height, so the legs there reach to every height");
        } else if (properties.has("takeOffAltitude")) {
            height = third.number() - properties.get("takeOffAltitude").metresOrNaN();
        } else {
            warnings.add("third coordinates are read as metres above the take-off point;"
                    + " if they are above sea level, give the line a takeOffAltitude property");
            height = third.number();
        }
        Position position = JsonPositions.lonLat(coordinate);
        double metresPerSecond = properties.get("speed").numberOrNaN();
        try {
            return new Waypoint(name, position, height, metresPerSecond, 0);
        } catch (BadInputException e) {
            throw e.at("line " + coordinate.line());
        }
    }

    private static String name(Json properties, String otherwise) {
        Json name = properties.get("name", "id");
        return name.isBlank() ? otherwise : Texts.printable(name.text());
    }
}
