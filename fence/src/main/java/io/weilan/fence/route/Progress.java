package io.weilan.fence.route;

/**
 * Decides which stretch the aircraft is flying. The nearest one is not always right where a route crosses or retraces
 * itself, so the direction of flight and the last place on the route count too. The stretch with the lowest cost wins.
 *
 * <p>It belongs to one tracker. Only making one allocates.
 */
final class Progress {
    /**
     * Being one tolerance off the track costs 1, and flying the wrong way costs 2. A jump along the route must cost
     * more.
     */
    private static final double MAX_JUMP_COST = 3;

    /** When two jumps cost the same, as between two laps of one circuit, the shorter one wins. */
    private static final double TIE_COST_PER_METRE = 1e-6;

    private static final double BRANCH_COST = 0.25;

    /** The direction of a slower aircraft counts for less. */
    private static final double MOVING_METRES_PER_SECOND = 1;

    private final Cell[] track;
    private final boolean[] onBranch;
    private final double[] beginMetres;
    private final double[] lengthMetres;
    private final Tolerances tolerances;
    private int current;
    private double flownMetres;

    Progress(ProtectionArea area, Leg[] legs, Cell[] track, int[] previous) {
        this.track = track;
        tolerances = area.tolerances();
        onBranch = new boolean[track.length];
        beginMetres = new double[track.length];
        lengthMetres = new double[track.length];
        for (int i = 0; i < track.length; i++) {
            Stretch stretch = track[i].stretch;
            Leg leg = legs[stretch.leg()];
            onBranch[i] = !leg.isOnMainRoute();
            lengthMetres[i] = leg.lengthMetres() * (stretch.endFraction() - stretch.beginFraction());
            beginMetres[i] = previous[i] < 0 ? 0 : beginMetres[previous[i]] + lengthMetres[previous[i]];
        }
    }

    /** Call it after every cell of the track has been given the aircraft's position. */
    void update(double speed) {
        double least = Double.POSITIVE_INFINITY;
        int best = current;
        for (int i = 0; i < track.length; i++) {
            Cell cell = track[i];
            double along = cell.alongError() / tolerances.horizontalMetres();
            double right = cell.right / tolerances.horizontalMetres();
            double above = cell.aboveError() / tolerances.verticalMetres();
            double offSquared = along * along + right * right + above * above;
            if (offSquared < least * least) {
                double cost = Math.sqrt(offSquared) + directionCost(cell, speed) + jumpCost(i);
                if (cost < least) {
                    least = cost;
                    best = i;
                }
            }
        }
        current = best;
        flownMetres = metresAt(best);
    }

    void reset() {
        current = 0;
        flownMetres = 0;
    }

    Cell cell() {
        return track[current];
    }

    boolean isOnBranch() {
        return onBranch[current];
    }

    /** The distance flown from the take-off site, following the branch if the aircraft is on one. */
    double flownMetres() {
        return flownMetres;
    }

    private double metresAt(int index) {
        return beginMetres[index] + track[index].nearestFraction() * lengthMetres[index];
    }

    private double jumpCost(int index) {
        double jump = Math.abs(metresAt(index) - flownMetres);
        return Math.min(MAX_JUMP_COST, jump / (2 * tolerances.halfWidthMetres()))
                + jump * TIE_COST_PER_METRE
                + (onBranch[index] && index != current ? BRANCH_COST : 0);
    }

    private static double directionCost(Cell cell, double speed) {
        double onward = cell.isPoint()
                ? 0
                : (cell.alongRate * cell.planMetres + cell.aboveRate * cell.climbMetres) / cell.lengthMetres();
        return (speed - onward) / Math.max(speed, MOVING_METRES_PER_SECOND);
    }
}
