package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.HeightLimit;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.time.Instant;
import java.time.LocalDate;
import net.sf.geographiclib.Constants;

/** The slow twin of a prediction: the aircraft's place by numerical integration, and what applies to it there. */
final class SlowFlight {
    private final AircraftState state;
    private final double turnDegreesPerSecond;
    private final Spot[] eachSecond = new Spot[62];

    SlowFlight(AircraftState state, double turnDegreesPerSecond) {
        this.state = state;
        this.turnDegreesPerSecond = turnDegreesPerSecond;
        eachSecond[0] = Spot.of(state);
        for (int second = 1; second < eachSecond.length; second++) {
            eachSecond[second] = step(eachSecond[second - 1], second - 1, 1);
        }
    }

    Spot at(double seconds) {
        int whole = (int) seconds;
        return step(eachSecond[whole], whole, seconds - whole);
    }

    /** The aircraft as it will be, at rest. */
    AircraftState stateAt(double seconds) {
        Spot spot = at(seconds);
        double climb = seconds * state.upMetresPerSecond();
        return new AircraftState()
                .time(state.utcMillis() + (long) (1000 * seconds))
                .positionDegrees(spot.lat(), Math.IEEEremainder(spot.lon(), 360))
                .height(state.heightMetres() + climb)
                .aboveGround(state.aboveGroundMetres() + climb)
                .altitude(state.altitudeMetres() + climb);
    }

    /** Whether the fence is in force and the volume, grown by the margin, holds the aircraft's height. */
    boolean applies(Fence fence, Volume volume, double seconds, double marginMetres) {
        long utc = state.utcMillis() + (long) (1000 * seconds);
        return height(volume.floor(), seconds) >= volume.floor().metres() - marginMetres
                && height(volume.ceiling(), seconds) <= volume.ceiling().metres() + marginMetres
                && (fence.windows().isEmpty() || fence.windows().stream().anyMatch(window -> isOpen(window, utc)));
    }

    private double height(HeightLimit limit, double seconds) {
        double now = switch (limit.frame()) {
            case TAKE_OFF -> state.heightMetres();
            case GROUND -> state.aboveGroundMetres();
            case SEA_LEVEL -> state.altitudeMetres();
        };
        return now + seconds * state.upMetresPerSecond();
    }

    private static boolean isOpen(TimeWindow window, long utc) {
        if (window instanceof TimeWindow.Dated dated) {
            return dated.beginUtcMillis() <= utc && utc <= dated.endUtcMillis();
        }
        TimeWindow.Daily daily = (TimeWindow.Daily) window;
        LocalDate today = Instant.ofEpochMilli(utc).atOffset(daily.offset()).toLocalDate();
        for (LocalDate day : new LocalDate[] {today.minusDays(1), today}) {
            long begin = 1000 * (day.atStartOfDay().toEpochSecond(daily.offset()) + daily.beginSecondOfDay());
            if (daily.days().contains(day.getDayOfWeek())
                    && begin <= utc
                    && utc <= begin + 1000L * daily.lengthSeconds()) {
                return isOpen(daily.within(), utc);
            }
        }
        return false;
    }

    /** One Runge-Kutta step. */
    private Spot step(Spot from, double seconds, double length) {
        Spot k1 = rate(from.lat(), seconds);
        Spot k2 = rate(from.lat() + length / 2 * k1.lat(), seconds + length / 2);
        Spot k3 = rate(from.lat() + length / 2 * k2.lat(), seconds + length / 2);
        Spot k4 = rate(from.lat() + length * k3.lat(), seconds + length);
        return new Spot(
                from.lat() + length / 6 * (k1.lat() + 2 * k2.lat() + 2 * k3.lat() + k4.lat()),
                from.lon() + length / 6 * (k1.lon() + 2 * k2.lon() + 2 * k3.lon() + k4.lon()));
    }

    /** Degrees of latitude and of longitude a second. */
    private Spot rate(double lat, double seconds) {
        double course = Math.atan2(state.eastMetresPerSecond(), state.northMetresPerSecond())
                + Math.toRadians(turnDegreesPerSecond * seconds);
        double e2 = Constants.WGS84_f * (2 - Constants.WGS84_f);
        double w2 = 1 - e2 * Math.pow(Math.sin(Math.toRadians(lat)), 2);
        double across = Constants.WGS84_a / Math.sqrt(w2);
        double meridian = across * (1 - e2) / w2;
        double speed = state.groundSpeedMetresPerSecond();
        return new Spot(
                Math.toDegrees(speed * Math.cos(course) / meridian),
                Math.toDegrees(speed * Math.sin(course) / (across * Math.cos(Math.toRadians(lat)))));
    }
}
