package io.weilan.codec.mht2011;

import io.weilan.core.Position;
import java.time.Duration;
import java.util.Optional;

/**
 * A command to this aircraft (MH/T 2011 table 18, or table 19 with area type 3).
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param timeLimit for {@link Type#LEAVE}, if the cloud gave one
 * @param target always there for {@link Type#GO_TO}
 */
public record ControlCommand(Type type, long issuedUtcMillis, Optional<Duration> timeLimit, Optional<Target> target) {
    /** The values of {@code atcType}, from 1 to 11 in this order. Immutable; any thread; allocates nothing. */
    public enum Type {
        LEAVE,
        LAND,
        HOLD,
        RESUME,
        TAKE_OFF,
        RETURN,
        /** The aircraft falls. */
        STOP_MOTORS,
        GO_TO,
        FORBID_TAKE_OFF,
        ALLOW_TAKE_OFF,
        SLOW_DOWN
    }

    /**
     * Where to fly. Immutable; making one allocates.
     *
     * @param altitudeMetres above mean sea level, or NaN
     * @param heightMetres above the take-off point, or NaN
     */
    public record Target(Position position, double altitudeMetres, double heightMetres) {}
}
