package io.weilan.fence.encounter;

import io.weilan.fence.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/**
 * Draws one aircraft and one encounter. A scene is laid out with the boundary through the origin and forbidden air
 * ahead, at x above 0, and is then turned to a random bearing.
 */
final class Scenes {
    private final SplittableRandom random;
    private final double bearing;
    private final double side;
    private final double height;
    final Aircraft aircraft;

    Scenes(SplittableRandom random) {
        this.random = random;
        bearing = any(0, 360);
        side = random.nextBoolean() ? 1 : -1;
        height = any(25, 60);
        double braking = any(2, 5);
        aircraft = new Aircraft(
                any(0.5, 1) * braking,
                braking,
                Flight.STEP_SECONDS * random.nextInt(6, 31),
                Flight.STEP_SECONDS * random.nextInt(1, 3),
                any(8, 15),
                any(2, 6),
                any(1.5, 4),
                any(90, 120),
                any(0.3, 1),
                any(2, 4));
    }

    Encounter headOn() {
        return straight(boundary(), any(2, 20), any(0, 30));
    }

    /** At a shallow angle to an edge, or clipping a circle or a corner. */
    Encounter grazing() {
        return straight(boundary(), any(5, 20), any(70, 87));
    }

    /** From a hover or a slow approach, the operator opens the throttle. */
    Encounter accelerating() {
        Vec course = course(any(0, 30));
        double slow = random.nextBoolean() ? 0 : any(1, 6);
        double fast = any(12, 20);
        double cue = 4;
        Vec start = at(0, 0, height).minus(course.times(slow * cue + any(15, 150)));
        Encounter encounter = new Encounter(aircraft, boundary(), start, 30, t -> course.times(t < cue ? slow : fast));
        encounter.cue = cue;
        return encounter;
    }

    /** From a course along the boundary, a steady turn toward it. */
    Encounter turning() {
        double speed = any(6, 18);
        double cue = 4;
        double radius = speed * speed / (any(0.4, 0.95) * aircraft.acceleration());
        double sweep = any(60, 180);
        double distance = any(0.2, 1) * Math.min(radius, 150) + any(0, 20);
        double reach = Math.sqrt(Math.max(0, distance * (2 * radius - distance)));
        Vec start = at(-distance, -speed * cue - reach * any(0.7, 1.1), height);
        Encounter encounter = new Encounter(aircraft, boundary(), start, 35, turn(speed, 90, -sweep, radius, cue));
        encounter.cue = cue;
        return encounter;
    }

    /** A climb to a keep-in's ceiling or a zone's floor, or a descent on a zone's top; on the spot or under way. */
    Encounter vertical() {
        Zone.Plan wide = new Zone.Disc(Vec.ZERO, any(700, 1200));
        double limit = any(70, 150);
        int which = random.nextInt(3);
        Zone zone = switch (which) {
            case 0 -> Zone.keepIn(wide).below(limit);
            case 1 -> Zone.noFly(wide).above(limit);
            default -> Zone.noFly(wide).below(limit);
        };
        double rate = which == 2 ? -any(0.3, 1) * aircraft.descent() : any(0.3, 1) * aircraft.climb();
        double gap = any(12, 30);
        Vec level = course(0).times(random.nextBoolean() ? 0 : any(2, 12));
        double cue = random.nextBoolean() ? 0 : 4;
        Vec start = Vec.vertical(limit - Math.signum(rate) * gap);
        Encounter encounter = new Encounter(
                aircraft,
                zone,
                start,
                cue + gap / Math.abs(rate) + 10,
                t -> level.plus(Vec.vertical(t < cue ? 0 : rate)));
        encounter.cue = cue;
        return encounter;
    }

    /** The operator flies on each time that the hold is lifted. */
    Encounter pushing() {
        Encounter once = straight(boundary(), any(3, 15), any(0, 30));
        Encounter encounter = new Encounter(aircraft, once.zones, once.start, once.seconds + 45, once.wish);
        encounter.pushesOn = true;
        return encounter;
    }

    /** The aircraft hovers or dawdles in a zone that closes within the monitor's 60 s. Home lies outside. */
    Encounter closingOver() {
        double closes = any(25, 58);
        Vec drift = course(any(-180, 180)).times(random.nextBoolean() ? 0 : any(0.5, 2));
        Vec start = at(any(10, 150), 0, aircraft.returnHeight() - any(0, 30));
        Encounter encounter = new Encounter(aircraft, noFly().from(closes), start, closes + 5, t -> drift);
        encounter.home = at(-any(100, 400), any(-100, 100), 0);
        encounter.remedy = Action.RETURN;
        return encounter;
    }

    /** The zone ahead closes a few seconds after the aircraft would have flown in. */
    Encounter closingAhead() {
        Zone zone = noFly();
        Encounter open = straight(zone, any(4, 18), any(0, 20));
        double arrives = open.start.level().length() / open.wish.apply(0).length();
        double closes = arrives + any(1, 15);
        return new Encounter(aircraft, zone.from(closes), open.start, closes + 8, open.wish);
    }

    /** The fix is lost for good, some seconds before a hold is due. The aircraft can still brake. */
    Encounter fixLost() {
        double speed = any(4, 18);
        Vec velocity = course(any(0, 30)).times(speed);
        double lost = 4;
        double seconds = lost + any(1, 15) + aircraft.stoppingDistance(speed) / speed;
        Vec start = at(0, 0, height).minus(velocity.times(seconds));
        Encounter encounter = new Encounter(aircraft, boundary(), start, seconds + 10, t -> velocity);
        encounter.fixLostFrom = lost;
        encounter.lossIsReported = random.nextBoolean();
        encounter.cue = lost;
        return encounter;
    }

    /** A return is asked for, and its climb, its way home or its descent meets forbidden air. */
    Encounter blockedReturn() {
        double limit = any(height + 15, aircraft.returnHeight() - 5);
        Vec home = at(any(250, 400), 0, 0);
        Zone.Plan overhead = new Zone.Disc(Vec.ZERO, any(60, 200));
        Zone.Plan between = new Zone.Disc(at(home.length() / 2, any(-20, 20), 0), any(30, 70));
        Zone zone = switch (random.nextInt(5)) {
            case 0 -> Zone.noFly(overhead).above(limit);
            case 1 -> Zone.keepIn(new Zone.Disc(Vec.ZERO, 800)).below(limit);
            case 2 -> Zone.noFly(between).above(limit);
            case 3 -> Zone.noFly(between);
            default ->
                Zone.noFly(new Zone.Disc(home, any(30, 100))).above(limit).below((limit + aircraft.returnHeight()) / 2);
        };
        return returning(zone, home);
    }

    Encounter headOnInGusts() {
        return inWind(straight(boundary(), any(2, 20), any(0, 70)));
    }

    /** Among a dozen zones in a keep-in, some with floors or ceilings, the operator turns and climbs. */
    Encounter clutter() {
        Vec first = course(0).times(any(4, 16)).plus(Vec.vertical(any(-0.3, 1.5)));
        double radius = first.dot(first) / (any(0.3, 0.8) * aircraft.acceleration());
        DoubleFunction<Vec> turning = turn(first.level().length(), 0, any(-200, 200), radius, any(2, 10));
        Encounter encounter = new Encounter(
                aircraft, field(), at(0, 0, height), 45, t -> turning.apply(t).plus(Vec.vertical(first.up())));
        encounter.pushesOn = random.nextBoolean() && first.up() < 0;
        return inWind(encounter);
    }

    /** Into a narrowing corner: of a keep-in, of a notch in one zone, or between two zones. */
    Encounter innerCorner() {
        Vec velocity = course(any(0, 12)).times(any(3, 18));
        Vec start = at(0, 0, height).minus(velocity.atMost(1).times(any(200, 300)));
        Encounter once =
                new Encounter(aircraft, corner(any(15, 70)), start, 20 + 300 / velocity.length(), t -> velocity);
        once.pushesOn = random.nextBoolean();
        return inWind(once);
    }

    /** Zones close over a hovering aircraft. It has no way home but time to fly to an exit. */
    Encounter leaving() {
        double closes = any(60, 100);
        List<Zone> zones = new ArrayList<>();
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            Zone zone = Zone.noFly(new Zone.Disc(at(any(-70, 70), any(-70, 70), 0), any(110, 200)));
            zones.add((random.nextInt(4) == 0 ? zone.above(height - 10) : zone).from(closes + any(0, 10)));
        }
        zones.add(Zone.noFly(new Zone.Disc(at(-any(120, 160), 0, 0), 90)));
        Encounter encounter = new Encounter(aircraft, new Zones(zones), at(0, 0, height), closes + 20, t -> Vec.ZERO);
        encounter.home = at(-600, 0, 0);
        encounter.remedy = null;
        encounter.fliesToExit = true;
        return inWind(encounter);
    }

    /** A fixed-wing flies or turns toward a boundary or into a corner, in wind, and circles for a minute. */
    Encounter wingAtBoundary() {
        Zones zones = random.nextInt(4) == 0 ? corner(any(30, 70)) : Zones.of(boundary());
        double sweep = random.nextBoolean() ? 0 : any(-40, 40);
        double angle = any(0, 70);
        Vec start = at(0, 0, height).minus(course(angle).times(any(500, 900)));
        return wing(zones, start, 110, angle, sweep);
    }

    Encounter wingPassing() {
        return wing(Zones.of(noFly()), at(-any(150, 500), -400, height), 40, 90, 0);
    }

    Encounter alongsideInGusts() {
        return inWind(alongside());
    }

    Encounter alongside() {
        Vec velocity = course(90).times(any(2, 20));
        Vec start = at(-any(7, 40), 0, height).minus(velocity.times(10));
        return new Encounter(aircraft, boundary(), start, 20, t -> velocity);
    }

    Encounter overOrUnder() {
        double gap = any(7, 20);
        Zone zone = random.nextBoolean() ? noFly().above(height + gap) : noFly().below(height - gap);
        return straight(zone, any(3, 20), any(0, 30));
    }

    Encounter hover() {
        return new Encounter(aircraft, boundary(), at(-any(7, 30), 0, height), 20, t -> Vec.ZERO);
    }

    /** The operator flies at the boundary, and slows to a stop in good time. */
    Encounter stopShort() {
        double speed = any(3, 15);
        double slowing = speed / (any(0.2, 0.6) * aircraft.braking());
        double cue = 4;
        Vec start = at(-speed * (cue + slowing / 2) - any(8, 40), 0, height);
        return new Encounter(
                aircraft,
                boundary(),
                start,
                cue + slowing + 6,
                t -> course(0).times(speed * (1 - share(t - cue, slowing))));
    }

    /** The operator flies at the boundary, and turns back in good time, as at the end of a survey line. */
    Encounter turnAway() {
        double speed = any(4, 15);
        double radius = speed * speed / (any(0.5, 0.95) * aircraft.acceleration());
        double cue = 4;
        Vec start = at(-speed * cue - radius - any(8, 50), -radius * any(0, 1), height);
        double seconds = cue + Math.PI * radius / speed + 3;
        return new Encounter(aircraft, boundary(), start, seconds, turn(speed, 0, 180, radius, cue));
    }

    /** The aircraft crosses a zone, and is out 20 to 40 s before it closes. */
    Encounter beforeClosing() {
        double radius = any(30, 100);
        double speed = any(8, 18);
        double out = 8 + 2 * radius / speed;
        Zone zone = Zone.noFly(new Zone.Disc(at(radius, 0, 0), radius)).from(out + any(20, 40));
        return new Encounter(
                aircraft,
                zone,
                at(-8 * speed, 0, height),
                out + 5,
                t -> course(0).times(speed));
    }

    /** A return is asked for, and the zone lies beside the way home. */
    Encounter freeReturn() {
        double radius = any(30, 200);
        Vec home = at(any(250, 400), 0, 0);
        Vec centre = at(any(0, 1) * home.length(), radius + any(15, 60), 0);
        return returning(Zone.noFly(new Zone.Disc(centre, radius)), home);
    }

    /** A dozen zones round the origin, in a keep-in of two overlapping circles with a ceiling. */
    Zones field() {
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Vec centre = course(any(0, 360)).times(any(110, 450));
            double size = any(15, 80);
            List<Vec> corners = new ArrayList<>();
            for (int corner = 0; corner < 7; corner++) {
                corners.add(centre.plus(course(corner * 360.0 / 7).times(size * any(0.3, 1.2))));
            }
            Zone zone = Zone.noFly(random.nextBoolean() ? new Zone.Disc(centre, size) : new Zone.Outline(corners));
            zones.add(
                    switch (random.nextInt(5)) {
                        case 0 -> zone.above(height + any(-10, 30));
                        case 1 -> zone.below(height + any(-20, 20));
                        default -> zone;
                    });
        }
        double ceiling = height + any(25, 60);
        zones.add(Zone.keepIn(new Zone.Disc(at(0, 200, 0), 400)).below(ceiling));
        zones.add(Zone.keepIn(new Zone.Disc(at(0, -200, 0), 400)).below(ceiling));
        return new Zones(zones);
    }

    /** Free air narrows to a point at the origin, with this angle to each side of the x axis. */
    Zones corner(double halfDegrees) {
        Vec left = course(180 - halfDegrees).times(1500);
        Vec right = course(180 + halfDegrees).times(1500);
        Vec behind = at(300, 0, 0);
        return switch (random.nextInt(3)) {
            case 0 -> Zones.of(Zone.keepIn(new Zone.Outline(List.of(Vec.ZERO, left, at(-1600, 0, 0), right))));
            case 1 -> Zones.of(Zone.noFly(new Zone.Outline(List.of(Vec.ZERO, left, behind, right))));
            default ->
                Zones.of(
                        Zone.noFly(new Zone.Outline(List.of(Vec.ZERO, left, behind))),
                        Zone.noFly(new Zone.Outline(List.of(Vec.ZERO, behind, right))));
        };
    }

    private Encounter wing(Zones zones, Vec start, double seconds, double angle, double sweep) {
        double airspeed = any(15, 25);
        Aircraft plane = new Aircraft(
                any(5, 9),
                aircraft.braking(),
                aircraft.delay(),
                aircraft.pass(),
                airspeed,
                aircraft.climb(),
                aircraft.descent(),
                aircraft.returnHeight(),
                aircraft.accuracy(),
                aircraft.margin());
        Encounter encounter =
                new Encounter(plane, zones, start, seconds, turn(airspeed, angle, sweep, 400, any(0, 20)));
        encounter.fixedWing = true;
        return inWind(encounter);
    }

    private Encounter inWind(Encounter encounter) {
        encounter.wind = new Wind(course(any(0, 360)).times(any(0, 6)), any(0.1, 0.4), any(0, 6));
        return encounter;
    }

    private Encounter straight(Zone zone, double speed, double angle) {
        Vec velocity = course(angle).times(speed);
        double sideways = 15 / Math.cos(Math.toRadians(angle));
        double seconds = any(3, 8) + (aircraft.stoppingDistance(speed) + Math.min(sideways, 150)) / speed;
        Vec start = at(any(0, 3), any(-3, 3), height).minus(velocity.times(seconds));
        return new Encounter(aircraft, zone, start, seconds + 10, t -> velocity);
    }

    private Encounter returning(Zone zone, Vec home) {
        Vec velocity = course(any(-180, 180)).times(random.nextBoolean() ? 0 : any(1, 6));
        double asked = 2;
        double seconds = 20
                + (aircraft.returnHeight() - height) / aircraft.climb()
                + home.length() / aircraft.cruise()
                + (aircraft.returnHeight() - height) / aircraft.descent();
        Encounter encounter = new Encounter(aircraft, zone, Vec.vertical(height), seconds, t -> velocity);
        encounter.home = home;
        encounter.returnFrom = asked;
        encounter.cue = asked;
        return encounter;
    }

    private DoubleFunction<Vec> turn(double speed, double from, double sweep, double radius, double begins) {
        double lasts = Math.toRadians(Math.abs(sweep)) * radius / speed;
        return t -> course(from + sweep * share(t - begins, lasts)).times(speed);
    }

    /** A no-fly zone or the edge of a keep-in. */
    private Zone boundary() {
        double radius = any(600, 900);
        return switch (random.nextInt(5)) {
            case 0 -> Zone.keepIn(new Zone.Disc(at(-radius, 0, 0), radius));
            case 1 -> Zone.keepIn(box(-1200, 700));
            default -> noFly();
        };
    }

    /** A circle, a box, or a wedge with its tip at the origin. */
    private Zone noFly() {
        double size = any(60, 600);
        double half = size * any(0.3, 1.5);
        return Zone.noFly(
                switch (random.nextInt(3)) {
                    case 0 -> new Zone.Disc(at(size, 0, 0), size);
                    case 1 -> box(size, half);
                    default -> new Zone.Outline(List.of(Vec.ZERO, at(size, half, 0), at(size, -half, 0)));
                });
    }

    private Zone.Plan box(double depth, double half) {
        return new Zone.Outline(List.of(at(0, -half, 0), at(depth, -half, 0), at(depth, half, 0), at(0, half, 0)));
    }

    Vec at(double x, double y, double up) {
        return course(0).times(x).plus(course(90).times(y)).plus(Vec.vertical(up));
    }

    /** The unit vector at an angle to the x axis. */
    Vec course(double degrees) {
        return Vec.bearing(bearing + side * degrees);
    }

    double any(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private static double share(double part, double whole) {
        return Math.max(0, Math.min(1, part / whole));
    }
}
