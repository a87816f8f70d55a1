package io.weilan.fence.route;

import io.weilan.core.BadInputException;

/**
 * How closely an aircraft keeps to its track: X and Z of MH/T 4054 annex A.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record Tolerances(double horizontalMetres, double verticalMetres) {
    /** The example of annex A: ±10 m and ±5 m. */
    public static final Tolerances EXAMPLE = new Tolerances(10, 5);

    private static final double MIN_METRES = 0.1;
    private static final double MAX_METRES = 200;

    public Tolerances {
        require("horizontal", horizontalMetres);
        require("vertical", verticalMetres);
    }

    /** X or Z from its three parts: the root of the sum of their squares. */
    public static double combine(double equipmentMetres, double flightTechnicalMetres, double computationMetres) {
        if (!(equipmentMetres >= 0 && flightTechnicalMetres >= 0 && computationMetres >= 0)) {
            throw new BadInputException("a part of a tolerance is negative or not a number");
        }
        return Math.hypot(Math.hypot(equipmentMetres, flightTechnicalMetres), computationMetres);
    }

    /** 2X. */
    public double halfWidthMetres() {
        return 2 * horizontalMetres;
    }

    /** 2Z. */
    public double halfHeightMetres() {
        return 2 * verticalMetres;
    }

    /** X/2, which is added on the outside of a turn. */
    public double turnWideningMetres() {
        return horizontalMetres / 2;
    }

    private static void require(String which, double metres) {
        if (!(metres >= MIN_METRES && metres <= MAX_METRES)) {
            throw new BadInputException(
                    "the " + which + " tolerance is " + metres + " m; it must be " + MIN_METRES + " to " + MAX_METRES);
        }
    }
}
