package io.weilan.fence.encounter;

import io.weilan.fence.Action;

/** Decides, without Weilan, which generated encounters may be held against it. */
final class Fairness {
    /** Allowed for noticing that the aircraft has begun a manoeuvre or lost its fix. */
    private static final double NOTICE_SECONDS = 0.5;

    /** Beyond the breach line: a hazard can be avoided by this much, and a harmless pass never comes nearer. */
    private static final double SPARE_METRES = 5;

    private Fairness() {}

    /** Unadvised it enters by over a metre; given its remedy, with no foresight, it stays well clear. */
    static boolean isAvoidableHazard(Encounter encounter) {
        Flight unadvised = Flight.fly(encounter, now -> Pilot.Advice.of(encounter.asked(now.seconds)));
        if (unadvised.leastClearance > -1) {
            return false;
        }
        if (encounter.fixedWing) {
            return roomToCircle(
                            encounter,
                            encounter.start.plus(encounter.wish.apply(0).times(2)),
                            0)
                    >= SPARE_METRES;
        }
        if (encounter.remedy == null) {
            return encounter.zones.clearance(encounter.start, 0) >= encounter.aircraft.breachLine() + SPARE_METRES;
        }
        double due = encounter.cue + NOTICE_SECONDS;
        Flight advised =
                Flight.fly(encounter, now -> Pilot.Advice.of(now.seconds >= due ? encounter.remedy : Action.NONE));
        return advised.leastClearance >= encounter.aircraft.breachLine() + SPARE_METRES;
    }

    /** On every pass a hold would still stop it well clear, so none is needed yet. */
    static boolean isHarmless(Encounter encounter) {
        double[] leastRoom = {Zone.UNBOUNDED};
        Flight.fly(encounter, now -> {
            leastRoom[0] = Math.min(leastRoom[0], room(now));
            return Pilot.Advice.of(encounter.asked(now.seconds));
        });
        return leastRoom[0] >= encounter.aircraft.breachLine() + SPARE_METRES;
    }

    /** A circle of twice the turn radius fits, wherever it gets before it reacts. */
    private static double roomToCircle(Encounter encounter, Vec position, double seconds) {
        Aircraft aircraft = encounter.aircraft;
        Vec wind = encounter.wind.steady();
        return encounter.zones.clearance(position, seconds)
                - 2 * Wing.radius(aircraft, wind)
                - (aircraft.cruise() + wind.length()) * aircraft.reaction()
                - aircraft.breachLine();
    }

    /** Whether it keeps its velocity or its acceleration until it reacts, or lunges from a hover. */
    private static double room(Flight now) {
        Aircraft aircraft = now.encounter.aircraft;
        if (now.encounter.fixedWing) {
            return aircraft.breachLine() + roomToCircle(now.encounter, now.position, now.seconds);
        }
        double clearance = now.clearance();
        double topSpeed = now.velocity.length() + now.acceleration.length() * aircraft.reaction();
        double bound = clearance - aircraft.stoppingDistance(topSpeed) - aircraft.lunge();
        if (bound >= aircraft.breachLine() + SPARE_METRES) {
            return bound;
        }
        double room = Math.min(roomToStop(now, Vec.ZERO), roomToStop(now, now.acceleration));
        return now.velocity.length() < 1 ? Math.min(room, clearance - aircraft.lunge()) : room;
    }

    private static double roomToStop(Flight now, Vec acceleration) {
        Aircraft aircraft = now.encounter.aircraft;
        double step = aircraft.reaction() / 8;
        Vec position = now.position;
        Vec velocity = now.velocity;
        double room = Zone.UNBOUNDED;
        for (int i = 0; i < 8 || velocity.length() > 0.01; i++) {
            Vec next = i < 8 ? velocity.plus(acceleration.times(step)) : aircraft.follow(velocity, Vec.ZERO, step);
            position = position.plus(velocity.plus(next).times(step / 2));
            velocity = next;
            room = Math.min(room, now.encounter.zones.clearance(position, now.seconds + (i + 1) * step));
        }
        return room;
    }
}
