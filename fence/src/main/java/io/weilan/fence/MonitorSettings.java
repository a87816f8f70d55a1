package io.weilan.fence;

import io.weilan.core.BadInputException;
import io.weilan.fence.engine.Engine;
import java.time.Duration;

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
    private final double brakingMetresPerSecondSquared;
    private final double reactionSeconds;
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
        brakingMetresPerSecondSquared = builder.brakingMetresPerSecondSquared;
        reactionSeconds = builder.reactionSeconds;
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
        new Braking().set(brakingMetresPerSecondSquared, reactionSeconds);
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
        return brakingMetresPerSecondSquared;
    }

    public double reactionSeconds() {
        return reactionSeconds;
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

    /** Collects the settings. It belongs to one thread, and allocates when it builds. */
    public static final class Builder {
        private int safetyLevel = 2;
        private double horizontalMarginMetres;
        private double verticalMarginMetres;
        private double nearestRangeMetres;
        private double brakingMetresPerSecondSquared = 2.5;
        private double reactionSeconds = 1.5;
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

        /** Above 0, verdicts give the nearest restriction within it, and the way out. The default is 0. */
        public Builder nearestRangeMetres(double value) {
            nearestRangeMetres = value;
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
