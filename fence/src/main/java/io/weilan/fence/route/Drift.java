package io.weilan.fence.route;

/**
 * Decides whether the aircraft is drifting off the track or following it. It drifts when it moves away from the track
 * and is outside its tolerance, X or Z, or will be within {@link #LOOK_AHEAD_SECONDS}. While it is within the
 * tolerance, sideways motion that a nearby bend of the track explains is not counted.
 *
 * <p>It belongs to one tracker. Only making one allocates.
 */
final class Drift {
    static final double LOOK_AHEAD_SECONDS = 3;

    private final Cell[] track;
    private final int[] previous;
    private final double horizontalMetres;
    private final double verticalMetres;
    private final Span inside = new Span();
    private final Span part = new Span();

    /**
     * @param track the cells of the nominal track, each after the one that is flown before it
     * @param previous for each of them, the one that is flown before it, or -1
     */
    Drift(Cell[] track, int[] previous, Tolerances tolerances) {
        this.track = track;
        this.previous = previous;
        horizontalMetres = tolerances.horizontalMetres();
        verticalMetres = tolerances.verticalMetres();
    }

    /** The seconds until the drift alone takes the aircraft out of this cell; infinity if it is following the track. */
    double secondsToLeave(int index, double speed) {
        Cell cell = track[index];
        double onward = cell.nearestFractionRate();
        double alongRate = cell.alongRate - onward * cell.planMetres;
        double aboveRate = cell.aboveRate - onward * cell.climbMetres;
        if (!drifts(cell, alongRate, aboveRate, 1)) {
            return Double.POSITIVE_INFINITY;
        }
        if (isWithinTolerance(cell)) {
            double rate = Math.sqrt(alongRate * alongRate + cell.rightRate * cell.rightRate + aboveRate * aboveRate);
            double explained = speed * sharpestBend(index, 2 * horizontalMetres + LOOK_AHEAD_SECONDS * speed);
            if (!drifts(cell, alongRate, aboveRate, Math.max(0, 1 - explained / rate))) {
                return Double.POSITIVE_INFINITY;
            }
        }
        cell.timesInside(alongRate, cell.rightRate, aboveRate, inside, part);
        return Math.max(0, inside.end);
    }

    private boolean isWithinTolerance(Cell cell) {
        return isWithinX(cell.alongError(), cell.right) && Math.abs(cell.aboveError()) <= verticalMetres;
    }

    private boolean isWithinX(double along, double right) {
        return along * along + right * right <= horizontalMetres * horizontalMetres;
    }

    private boolean drifts(Cell cell, double alongRate, double aboveRate, double share) {
        double seconds = share * LOOK_AHEAD_SECONDS;
        double along = cell.alongError() + seconds * alongRate;
        double right = cell.right + seconds * cell.rightRate;
        double above = cell.aboveError() + seconds * aboveRate;
        return (!isWithinX(along, right) && along * alongRate + right * cell.rightRate > 0)
                || (Math.abs(above) > verticalMetres && above * aboveRate > 0);
    }

    /** The sharpest bend within a distance along the track, behind or ahead, including branches. */
    private double sharpestBend(int index, double reachMetres) {
        Cell cell = track[index];
        double sharpest = 0;
        double behind = cell.nearestFraction() * cell.lengthMetres();
        for (int i = previous[index]; i >= 0 && behind <= reachMetres; i = previous[i]) {
            sharpest = Math.max(sharpest, cell.bendTo(track[i]));
            behind += track[i].lengthMetres();
        }
        double toEnd = (1 - cell.nearestFraction()) * cell.lengthMetres();
        for (int ahead = index + 1; ahead < track.length && toEnd <= reachMetres; ahead++) {
            double metres = toEnd;
            int i = previous[ahead];
            for (; i > index && metres <= reachMetres; i = previous[i]) {
                metres += track[i].lengthMetres();
            }
            if (i == index && metres <= reachMetres) {
                sharpest = Math.max(sharpest, cell.bendTo(track[ahead]));
            }
        }
        return sharpest;
    }
}
