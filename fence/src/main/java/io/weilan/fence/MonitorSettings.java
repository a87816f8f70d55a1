package io.weilan.fence;

import io.weilan.core.BadInputException;
import io.weilan.core.Performance;
import io.weilan.fence.advice.Limits;
import io.weilan.fence.engine.Engine;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link FenceMonitor} behaves. The {@link Builder} describes each setting.
 *
 * <p>Immutable, so any thread may use it. Only building one allocates.
 */
public final class MonitorSettings {
    public static final MonitorSettings DEFAULT = builder().build();

    private final int safetyLevel;
    private final double horizontalMarginMetres;
    private final double verticalMarginMetres;
    private final double nearestRangeMetres;
    private final double standOffMetres;
    private final double verticalStandOffMetres;

    /** Only what was set, so that an autopilot's own values can replace the defaults. Never changed or handed out. */
    private final Performance stated = new Performance();

    private final Action breachAction;
    private final Action blockedReturnAction;
    private final double releaseSeconds;
    private final double releaseMetres;
    private final long positionTimeoutMillis;
    private final long maxFenceAgeMillis;
    private final boolean requireSignedFences;
    private final boolean exemptFromCloud;
    private final double maxCellDistanceMetres;

    private MonitorSettings(Builder builder) {
        safetyLevel = builder.safetyLevel;
        horizontalMarginMetres = builder.horizontalMarginMetres;
        verticalMarginMetres = builder.verticalMarginMetres;
        nearestRangeMetres = builder.nearestRangeMetres;
        standOffMetres = Ranges.require("the stand-off in metres", builder.standOffMetres, 0, 1000);
        verticalStandOffMetres =
                Ranges.require("the vertical stand-off in metres", builder.verticalStandOffMetres, 0, 1000);
        stated.braking(ifSet("the braking in m/s²", builder.brakingMetresPerSecondSquared, 0.1, 100))
                .verticalBraking(
                        ifSet("the vertical braking in m/s²", builder.verticalBrakingMetresPerSecondSquared, 0.1, 100))
                .reaction(ifSet("the reaction time in seconds", builder.reactionSeconds, 0, 30))
                .turnRadius(ifSet("the turn radius in metres", builder.turnRadiusMetres, 0, 5000))
                .returnHeight(ifSet("the return height in metres", builder.returnHeightMetres, 0, 10_000))
                .cruise(ifSet("the cruise speed in m/s", builder.cruiseMetresPerSecond, 0.1, 500));
        breachAction = builder.breachAction;
        blockedReturnAction = builder.blockedReturnAction;
        releaseSeconds = builder.releaseSeconds;
        releaseMetres = builder.releaseMetres;
        positionTimeoutMillis = builder.positionTimeoutMillis;
        maxFenceAgeMillis = builder.maxFenceAgeMillis;
        requireSignedFences = builder.requireSignedFences;
        exemptFromCloud = builder.exemptFromCloud;
        maxCellDistanceMetres = builder.maxCellDistanceMetres;
        Ranges.require("the safety level", safetyLevel, 1, 4);
        Ranges.require("the horizontal margin in metres", horizontalMarginMetres, 0, Engine.MAX_MARGIN_METRES);
        Ranges.require("the vertical margin in metres", verticalMarginMetres, 0, Engine.MAX_MARGIN_METRES);
        Ranges.require("the range in metres", nearestRangeMetres, 0, Engine.MAX_TRACK_METRES);
        Ranges.require("the release time in seconds", releaseSeconds, 0, 600);
        Ranges.require("the release distance in metres", releaseMetres, 0, 1000);
        Ranges.require("the position timeout in milliseconds", (double) positionTimeoutMillis, 1, 3_600_000);
        Ranges.require(
                "the greatest age of fences in milliseconds", (double) maxFenceAgeMillis, 0, Double.POSITIVE_INFINITY);
        Ranges.require("the greatest cell distance in metres", maxCellDistanceMetres, 0, 1_000_000);
        if (breachAction == Action.NONE) {
            throw new BadInputException("the action on a breach must be warn, hold, return or land");
        }
        if (blockedReturnAction != Action.HOLD && blockedReturnAction != Action.LAND) {
            throw new BadInputException("the action in place of a blocked return must be hold or land");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    public boolean enables(SafetyFeature feature) {
        return safetyLevel >= feature.lowestLevel();
    }

    public int safetyLevel() {
        return safetyLevel;
    }

    public double horizontalMarginMetres() {
        return horizontalMarginMetres;
    }

    public double verticalMarginMetres() {
        return verticalMarginMetres;
    }

    public double nearestRangeMetres() {
        return nearestRangeMetres;
    }

    public double brakingMetresPerSecondSquared() {
        double value = stated.brakingMetresPerSecondSquared();
        return Double.isNaN(value) ? Limits.DEFAULT_BRAKING_METRES_PER_SECOND_SQUARED : value;
    }

    public double reactionSeconds() {
        return Double.isNaN(stated.reactionSeconds()) ? Limits.DEFAULT_REACTION_SECONDS : stated.reactionSeconds();
    }

    public double standOffMetres() {
        return standOffMetres;
    }

    public double verticalStandOffMetres() {
        return verticalStandOffMetres;
    }

    public Action breachAction() {
        return breachAction;
    }

    public Action blockedReturnAction() {
        return blockedReturnAction;
    }

    public double releaseSeconds() {
        return releaseSeconds;
    }

    public double releaseMetres() {
        return releaseMetres;
    }

    public long positionTimeoutMillis() {
        return positionTimeoutMillis;
    }

    public long maxFenceAgeMillis() {
        return maxFenceAgeMillis;
    }

    public boolean requireSignedFences() {
        return requireSignedFences;
    }

    public boolean exemptFromCloud() {
        return exemptFromCloud;
    }

    public double maxCellDistanceMetres() {
        return maxCellDistanceMetres;
    }

    long releaseNanos() {
        return (long) (releaseSeconds * 1e9);
    }

    Limits limits() {
        return new Limits(stated, horizontalMarginMetres, verticalMarginMetres, standOffMetres, verticalStandOffMetres);
    }

    private static double ifSet(String name, @Nullable Double value, double least, double most) {
        return value == null ? Double.NaN : Ranges.require(name, value, least, most);
    }

    /** Collects the settings. It belongs to one thread, and allocates when it builds. */
    public static final class Builder {
        private int safetyLevel = 2;
        private double horizontalMarginMetres;
        private double verticalMarginMetres;
        private double nearestRangeMetres;
        private double standOffMetres = 3;
        private double verticalStandOffMetres = 2;
        private @Nullable Double brakingMetresPerSecondSquared;
        private @Nullable Double verticalBrakingMetresPerSecondSquared;
        private @Nullable Double reactionSeconds;
        private @Nullable Double turnRadiusMetres;
        private @Nullable Double returnHeightMetres;
        private @Nullable Double cruiseMetresPerSecond;
        private Action breachAction = Action.HOLD;
        private Action blockedReturnAction = Action.HOLD;
        private double releaseSeconds = 3;
        private double releaseMetres = 3;
        private long positionTimeoutMillis = 2000;
        private long maxFenceAgeMillis = Duration.ofDays(30).toMillis();
        private boolean requireSignedFences;
        private boolean exemptFromCloud;
        private double maxCellDistanceMetres = 5000;

        private Builder() {}

        /** Of MH/T 2008 table 7, from 1 to 4; see {@link SafetyFeature}. The default is 2. */
        public Builder safetyLevel(int value) {
            safetyLevel = value;
            return this;
        }

        /** Kept from every fence, besides the state's own accuracy. The default is 0. */
        public Builder horizontalMarginMetres(double value) {
            horizontalMarginMetres = value;
            return this;
        }

        /** Kept from every floor and ceiling, besides the state's own accuracy. The default is 0. */
        public Builder verticalMarginMetres(double value) {
            verticalMarginMetres = value;
            return this;
        }

        /** Above 0, verdicts give the nearest restriction within it. The default is 0. */
        public Builder nearestRangeMetres(double value) {
            nearestRangeMetres = value;
            return this;
        }

        /** How far outside the horizontal margin the aircraft should stop. The default is 3. */
        public Builder standOffMetres(double value) {
            standOffMetres = value;
            return this;
        }

        /** How far outside the vertical margin the aircraft should stop. The default is 2. */
        public Builder verticalStandOffMetres(double value) {
            verticalStandOffMetres = value;
            return this;
        }

        /** How hard the aircraft can surely end a climb or a descent. The default is the braking, but at most 2.5. */
        public Builder verticalBrakingMetresPerSecondSquared(double value) {
            verticalBrakingMetresPerSecondSquared = value;
            return this;
        }

        /** For a fixed-wing: of the circle that it flies in a hold, in the worst wind. The default is 0, for a hover. */
        public Builder turnRadiusMetres(double value) {
            turnRadiusMetres = value;
            return this;
        }

        /** Above take-off, to which the aircraft climbs for a return. By default every height up to 120 m is checked. */
        public Builder returnHeightMetres(double value) {
            returnHeightMetres = value;
            return this;
        }

        /** For leaving a zone before it closes. By default a return is planned at 10 m/s, and the way out at 2 m/s. */
        public Builder cruiseMetresPerSecond(double value) {
            cruiseMetresPerSecond = value;
            return this;
        }

        /** How hard the aircraft can surely brake. The default is 2.5. */
        public Builder brakingMetresPerSecondSquared(double value) {
            brakingMetresPerSecondSquared = value;
            return this;
        }

        /** From the advice to the start of braking, one pass of the control loop included. The default is 1.5. */
        public Builder reactionSeconds(double value) {
            reactionSeconds = value;
            return this;
        }

        /** What a breach calls for. With {@code WARN}, no hold is advised before it either. The default is {@code HOLD}. */
        public Builder breachAction(Action value) {
            breachAction = value;
            return this;
        }

        /** {@code HOLD}, the default, or {@code LAND}: in place of a return that is blocked or not enabled. */
        public Builder blockedReturnAction(Action value) {
            blockedReturnAction = value;
            return this;
        }

        /** How long a lower status must last before it is shown. The default is 3. */
        public Builder releaseSeconds(double value) {
            releaseSeconds = value;
            return this;
        }

        /** How far clear of a fence, in plan or in height, a breach of it ends. The default is 3. */
        public Builder releaseMetres(double value) {
            releaseMetres = value;
            return this;
        }

        /** An older position is no position. The default is 2 s. */
        public Builder positionTimeoutMillis(long value) {
            positionTimeoutMillis = value;
            return this;
        }

        /** Older fences are a reason against take-off. The default is 30 days. */
        public Builder maxFenceAgeMillis(long value) {
            maxFenceAgeMillis = value;
            return this;
        }

        /** Whether fences without a trusted signature are a reason against take-off. The default is no. */
        public Builder requireSignedFences(boolean value) {
            requireSignedFences = value;
            return this;
        }

        /** Whether the aircraft may take off without the cloud's access check and fence update. The default is no. */
        public Builder exemptFromCloud(boolean value) {
            exemptFromCloud = value;
            return this;
        }

        /** At level 4, how far the cell network's position may be from the GNSS one. The default is 5 km. */
        public Builder maxCellDistanceMetres(double value) {
            maxCellDistanceMetres = value;
            return this;
        }

        /** Throws {@link BadInputException}, naming the setting, when one is out of range. */
        public MonitorSettings build() {
            return new MonitorSettings(this);
        }
    }
}
