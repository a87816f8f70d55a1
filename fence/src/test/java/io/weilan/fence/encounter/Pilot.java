package io.weilan.fence.encounter;

import io.weilan.fence.Action;
import io.weilan.fence.Exit;
import io.weilan.fence.Verdict;
import java.util.ArrayDeque;
import java.util.Queue;

/** Turns advice into the aircraft's response, after the aircraft's delay. */
final class Pilot {
    /**
     * What is taken from a verdict.
     *
     * @param wayOut the velocity to fly in a hold
     * @param command if not null, the velocity that takes the place of the operator's wish
     */
    record Advice(Action action, double safeSpeed, Vec wayOut, Vec command) {
        /** As a program reads it that knows only the action, the safe speed and the bearing of the way out. */
        static Advice of(Verdict verdict) {
            double bearing = verdict.wayOutBearingDegrees();
            Vec wayOut = Double.isNaN(bearing) ? Vec.ZERO : Vec.bearing(bearing).times(WAY_OUT_SPEED);
            return new Advice(verdict.action(), verdict.safeSpeedMetresPerSecond(), wayOut, null);
        }

        /** As a program reads it that flies to the exit, at the cruise speed. */
        static Advice withExit(Verdict verdict, Aircraft aircraft) {
            Exit exit = verdict.exit();
            if (exit == null || !verdict.mustLeave()) {
                return of(verdict);
            }
            Vec offset = exit.metres() > 0
                    ? Vec.bearing(exit.bearingDegrees()).times(exit.metres())
                    : Vec.vertical(exit.climbMetres());
            double speed = Math.min(aircraft.cruise(), 1 + offset.length() / (3 * aircraft.reaction()));
            return new Advice(verdict.action(), Double.NaN, offset.times(speed / offset.length()), null);
        }

        static Advice of(Action action) {
            return new Advice(action, Double.NaN, Vec.ZERO, null);
        }

        static Advice toFly(Vec velocity) {
            return new Advice(Action.NONE, Double.NaN, Vec.ZERO, velocity);
        }
    }

    private record Pending(double dueSeconds, Advice advice) {}

    private static final double WAY_OUT_SPEED = 2;

    private final Encounter encounter;
    private final Aircraft aircraft;
    private final Queue<Pending> pending = new ArrayDeque<>();
    private Advice advice = Advice.of(Action.NONE);
    private Action mode = Action.NONE;
    private boolean stopping;
    private boolean governed;
    private Vec loiterCentre;

    /** A mode lasts until another is advised, as on an autopilot, unless the operator pushes on when it is lifted. */
    Pilot(Encounter encounter) {
        this.encounter = encounter;
        aircraft = encounter.aircraft;
    }

    static boolean isManoeuvre(Action action) {
        return action != Action.NONE && action != Action.WARN;
    }

    void hear(Advice heard, double seconds) {
        pending.add(new Pending(seconds + aircraft.delay() - 1e-6, heard));
    }

    /** The velocity to fly. */
    Vec command(double seconds, Vec position, Vec velocity) {
        while (!pending.isEmpty() && pending.peek().dueSeconds() <= seconds) {
            advice = pending.remove().advice();
        }
        Vec wish = advice.command() != null ? advice.command() : encounter.wish.apply(seconds);
        return encounter.fixedWing ? steerWing(position, wish) : steerRotor(position, velocity, wish);
    }

    /** It circles the place where it got the hold, as ArduPlane does. */
    private Vec steerWing(Vec position, Vec wish) {
        if (isManoeuvre(advice.action()) && loiterCentre == null) {
            loiterCentre = position;
        }
        return loiterCentre == null
                ? wish
                : Wing.circling(position.minus(loiterCentre), Wing.radius(aircraft, encounter.wind.steady()));
    }

    private Vec steerRotor(Vec position, Vec velocity, Vec wish) {
        stopping &= velocity.length() > 0.01;
        if (isManoeuvre(advice.action())) {
            stopping |= advice.action() != mode;
            mode = advice.action();
        } else if (encounter.pushesOn && !stopping && mode != Action.NONE) {
            mode = Action.NONE;
            governed = true;
        }
        if (stopping) {
            return Vec.ZERO;
        }
        return switch (mode) {
            case NONE, WARN ->
                governed ? wish.level().atMost(advice.safeSpeed()).plus(Vec.vertical(wish.up())) : wish;
            case HOLD -> advice.wayOut();
            case RETURN -> returning(position);
            case LAND -> approach(Vec.vertical(-position.up()), aircraft.descent());
        };
    }

    private Vec returning(Vec position) {
        Vec toHome = encounter.home.minus(position);
        if (toHome.level().length() < 1) {
            return approach(toHome, aircraft.descent());
        }
        double climb = aircraft.returnHeight() - position.up();
        return climb > 0.5
                ? approach(Vec.vertical(climb), aircraft.climb())
                : approach(toHome.level(), aircraft.cruise());
    }

    /** Toward a point, slowing so as to stop on it. */
    private Vec approach(Vec offset, double speed) {
        return offset.times(2).atMost(Math.min(speed, Math.sqrt(aircraft.acceleration() * offset.length())));
    }
}
