package io.weilan.codec.route;

import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a mission's commands in order, as an autopilot would, and returns the track as a route. */
final class MissionInterpreter {
    private static final int MAX_STEPS = 1_000_000;
    private static final int CIRCLE_POINTS = 72;

    /** ArduPilot writes a radius of 1 or -1 to give only the direction of the turn. */
    private static final double MIN_RADIUS_METRES = 1;

    private final List<MissionItem> items;
    private final Airframe airframe;
    private final double homeAltitudeMetres;
    private final Warnings warnings = new Warnings();
    private final List<Waypoint> points = new ArrayList<>();
    private final List<Site> alternates = new ArrayList<>();
    private final int[] jumpsMade;
    private @Nullable Position takeOff;
    private @Nullable Position home;
    private @Nullable Site landedAt;
    private double speedMetresPerSecond;

    /** The altitude and the speed are NaN when not known. */
    MissionInterpreter(
            List<MissionItem> items,
            Airframe airframe,
            @Nullable Position home,
            double homeAltitudeMetres,
            double speedMetresPerSecond) {
        this.items = items;
        this.airframe = airframe;
        this.takeOff = home;
        this.home = home;
        // Ground stations write 0 for an altitude that they do not know.
        this.homeAltitudeMetres = homeAltitudeMetres == 0 ? Double.NaN : homeAltitudeMetres;
        this.speedMetresPerSecond = speedMetresPerSecond;
        jumpsMade = new int[items.size()];
    }

    void addRallyPoint(Position position) {
        alternates.add(Site.of("rally point " + (alternates.size() + 1), position));
    }

    Route fly() {
        if (home == null) {
            warnings.add("the mission has no home position; it is taken to start below its first point");
        }
        int steps = 0;
        for (int at = 0; at < items.size(); ) {
            MissionItem item = items.get(at);
            try {
                if (++steps > MAX_STEPS || points.size() > Route.MAX_POINTS) {
                    throw new BadInputException(
                            "the mission, with its repeats, has more than " + Route.MAX_POINTS + " points");
                }
                at = run(item, at);
            } catch (BadInputException e) {
                throw e.at(item.name());
            }
        }
        if (points.isEmpty() || takeOff == null) {
            throw new BadInputException("the mission has no waypoint");
        }
        if (landedAt == null) {
            warnings.add("the mission ends in the air; it is taken to land below its last point, not to fly home");
        }
        return new Route(
                "",
                Site.of("take-off", takeOff),
                List.of(),
                points,
                List.of(),
                landedAt == null ? Site.of("landing", here()) : landedAt,
                alternates,
                List.of(),
                homeAltitudeMetres,
                AircraftState.NO_TIME,
                warnings.lines());
    }

    /** Returns the index of the next item. */
    private int run(MissionItem item, int at) {
        switch (item.command()) {
            case MissionItem.WAYPOINT -> flyTo(item, item.param(1));
            case MissionItem.REPOSITION -> flyTo(item, 0);
            case MissionItem.SPLINE_WAYPOINT -> {
                warnings.add(item.name(), "a spline is taken as a straight leg; the aircraft will swing wider");
                flyTo(item, item.param(1));
            }
            case MissionItem.LOITER_UNLIMITED -> {
                warnings.add(item.name(), "a loiter without end is taken to last no time");
                loiter(item, 0, item.param(3));
            }
            case MissionItem.LOITER_TIME -> loiter(item, item.param(1), item.param(3));
            case MissionItem.LOITER_TO_ALTITUDE -> loiter(item, 0, item.param(2));
            case MissionItem.LOITER_TURNS -> {
                flyTo(item, 0);
                circle(item, item.param(3), Math.max(1, item.param(1)));
            }
            case MissionItem.TAKE_OFF, MissionItem.VTOL_TAKE_OFF -> takeOff(item);
            case MissionItem.LAND, MissionItem.VTOL_LAND -> land(item);
            case MissionItem.RETURN_TO_LAUNCH -> returnHome(item);
            case MissionItem.PLACE_PAYLOAD -> placePayload(item);
            case MissionItem.DELAY -> delay(item);
            case MissionItem.CHANGE_SPEED -> {
                if (item.param(1) <= 1 && item.param(2) > 0) {
                    speedMetresPerSecond = item.param(2);
                }
            }
            case MissionItem.SET_HOME -> home = item.param(1) == 1 || !item.hasPosition() ? here() : item.position();
            case MissionItem.RALLY_POINT -> addRallyPoint(item.position());
            case MissionItem.JUMP, MissionItem.JUMP_TO_TAG -> {
                return jump(item, at);
            }
            default -> {
                if (item.command() <= MissionItem.LAST_NAVIGATION && item.command() != MissionItem.REGION_OF_INTEREST) {
                    throw new BadInputException(
                            "command " + item.command() + " moves the aircraft along a track that cannot be foreseen");
                }
            }
        }
        return at + 1;
    }

    private void flyTo(MissionItem item, double holdSeconds) {
        double height = heightOf(item);
        if (item.altitudeMetres() == 0 && !points.isEmpty() && last().heightMetres() != 0) {
            height = unknownHeight(item, "autopilots disagree on what an altitude of 0 means");
        }
        Position position = positionOf(item);
        leaveGround(item, height);
        add(item.name(), position, height, Math.max(0, holdSeconds));
    }

    private void takeOff(MissionItem item) {
        double height = heightOf(item);
        boolean climbsHere = airframe == Airframe.ARDUPILOT_ROTOR && takeOff != null;
        Position position = climbsHere ? here() : positionOf(item);
        if (airframe == Airframe.WING && points.isEmpty() && takeOff != null) {
            add("start of " + item.name(), takeOff, 0, 0);
        }
        leaveGround(item, height);
        add(item.name(), position, height, 0);
    }

    /** Adds the climb that follows a landing in the middle of a mission. */
    private void leaveGround(MissionItem item, double heightMetres) {
        Site site = landedAt;
        if (site != null) {
            landedAt = null;
            add(site.name(), site.position(), site.heightMetres(), 0);
            add("climb for " + item.name(), site.position(), heightMetres, 0);
        }
    }

    private void land(MissionItem item) {
        Position position = positionOf(item);
        // An aircraft descends until it touches the ground, so the altitude counts only if it is below take-off.
        double given = item.altitudeMetres() - (item.isAboveSeaLevel() ? homeAltitudeMetres : 0);
        double ground = given < 0 && item.altitudeMetres() != 0 ? given : 0;
        boolean glides = airframe == Airframe.WING && item.command() == MissionItem.LAND;
        touchDown(item, new Site("landing at " + item.name(), position, ground, Double.NaN), glides);
    }

    private void returnHome(MissionItem item) {
        warnings.add(item.name(), "the way home is taken as straight and level; the autopilot may climb first");
        touchDown(item, Site.of("home", home == null ? here() : home), false);
    }

    private void touchDown(MissionItem item, Site site, boolean glides) {
        if (points.isEmpty()) {
            throw new BadInputException("the mission lands before it has taken off");
        }
        if (!site.position().equals(here())) {
            double level = last().heightMetres();
            leaveGround(item, level);
            add(item.name(), site.position(), glides ? site.heightMetres() : level, 0);
        }
        landedAt = site;
    }

    private void placePayload(MissionItem item) {
        if (item.altitudeMetres() == 0 && !points.isEmpty()) {
            add(item.name(), positionOf(item), last().heightMetres(), 0);
        } else {
            flyTo(item, 0);
        }
        Waypoint above = last();
        add("ground at " + item.name(), above.position(), 0, 0);
        add(item.name(), above.position(), above.heightMetres(), 0);
    }

    private void delay(MissionItem item) {
        if (item.param(1) < 0) {
            warnings.add(item.name(), "a wait until a time of day is taken to last no time");
        } else if (landedAt != null || points.isEmpty()) {
            Site site = landedAt == null ? Site.of("take-off", here()) : landedAt;
            add(item.name(), site.position(), site.heightMetres(), item.param(1));
        } else {
            add(item.name(), here(), last().heightMetres(), item.param(1));
        }
    }

    private void loiter(MissionItem item, double seconds, double radiusMetres) {
        flyTo(item, seconds);
        if (!airframe.hovers() && (airframe == Airframe.WING || Math.abs(radiusMetres) > MIN_RADIUS_METRES)) {
            circle(item, radiusMetres, 1);
        }
    }

    /** Adds a circle around the last point, and the way back to that point. A negative radius turns left. */
    private void circle(MissionItem item, double radiusMetres, double turns) {
        if (Math.abs(radiusMetres) <= MIN_RADIUS_METRES) {
            warnings.add(
                    item.name(), "the radius of the circle is the autopilot's, so only its centre is in the route");
            return;
        }
        Waypoint centre = last();
        for (int i = 0; i <= Math.ceil(turns) * CIRCLE_POINTS && points.size() <= Route.MAX_POINTS; i++) {
            double bearing = Math.signum(radiusMetres) * 360 * i / CIRCLE_POINTS;
            Position position = Wgs84.destination(centre.position(), bearing, Math.abs(radiusMetres));
            add("circle of " + item.name(), position, centre.heightMetres(), 0);
        }
        add(item.name(), centre.position(), centre.heightMetres(), 0);
    }

    private int jump(MissionItem item, int at) {
        double repeats = item.param(2);
        if (repeats < 0) {
            warnings.add(item.name(), "a jump without end is taken once");
            repeats = 1;
        }
        if (jumpsMade[at] >= repeats) {
            return at + 1;
        }
        jumpsMade[at]++;
        for (int i = 0; i < items.size(); i++) {
            MissionItem target = items.get(i);
            if (item.command() == MissionItem.JUMP
                    ? target.number() == item.param(1)
                    : target.command() == MissionItem.TAG && target.param(1) == item.param(1)) {
                return i;
            }
        }
        throw new BadInputException("it jumps to " + (long) item.param(1) + ", which the mission does not have");
    }

    private Position positionOf(MissionItem item) {
        if (!item.hasPosition()) {
            return takeOff != null ? here() : firstPosition();
        }
        if (!item.isAboveHome() && !item.isAboveSeaLevel() && !item.isAboveTerrain()) {
            throw new BadInputException("frame " + item.frame() + " is not one of latitude and longitude");
        }
        return item.position();
    }

    private double heightOf(MissionItem item) {
        if (item.isAboveTerrain()) {
            return unknownHeight(item, "the height is above terrain that the file does not give");
        }
        if (item.isAboveSeaLevel() && Double.isNaN(homeAltitudeMetres)) {
            return unknownHeight(item, "the height is above sea level, and home's is not given");
        }
        if (Double.isNaN(item.altitudeMetres())) {
            return unknownHeight(item, "there is no altitude");
        }
        return item.altitudeMetres() - (item.isAboveSeaLevel() ? homeAltitudeMetres : 0);
    }

    private double unknownHeight(MissionItem item, String why) {
        warnings.add(item.name(), why + ", so the legs there reach to every height");
        return Double.NaN;
    }

    private void add(String name, Position position, double heightMetres, double holdSeconds) {
        if (takeOff == null) {
            takeOff = position;
            home = home == null ? position : home;
        }
        points.add(new Waypoint(name, position, heightMetres, speedMetresPerSecond, holdSeconds));
    }

    private Waypoint last() {
        return points.get(points.size() - 1);
    }

    private Position here() {
        if (!points.isEmpty()) {
            return last().position();
        }
        return takeOff != null ? takeOff : firstPosition();
    }

    private Position firstPosition() {
        return items.stream()
                .filter(item -> item.command() <= MissionItem.LAST_NAVIGATION && item.hasPosition())
                .filter(item -> item.command() != MissionItem.REGION_OF_INTEREST)
                .findFirst()
                .orElseThrow(() -> new BadInputException("the mission has no position"))
                .position();
    }
}
