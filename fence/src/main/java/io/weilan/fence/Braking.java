package io.weilan.fence;

/** How the aircraft stops: it holds its speed for the reaction time, then slows evenly. */
final class Braking {
    private double metresPerSecondSquared = Double.NaN;
    private double reactionSeconds;

    void set(double newMetresPerSecondSquared, double newReactionSeconds) {
        Ranges.require("the braking in m/s²", newMetresPerSecondSquared, 0.1, 100);
        reactionSeconds = Ranges.require("the reaction time in seconds", newReactionSeconds, 0, 30);
        metresPerSecondSquared = newMetresPerSecondSquared;
    }

    boolean isSet() {
        return metresPerSecondSquared > 0;
    }

    /** How long the stopping distance would take at the present speed. */
    double leadSeconds(double metresPerSecond) {
        return reactionSeconds + metresPerSecond / (2 * metresPerSecondSquared);
    }

    double stoppingMetres(double metresPerSecond) {
        return metresPerSecond * leadSeconds(metresPerSecond);
    }

    double speedThatStopsWithin(double metres) {
        double a = metresPerSecondSquared;
        return a * (Math.sqrt(reactionSeconds * reactionSeconds + 2 * metres / a) - reactionSeconds);
    }
}
