package io.weilan.fence.route;

/**
 * How a flight did against one tolerance.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param worst the largest deviation, in the criterion's unit; NaN when not flown
 * @param atMillis when that was, on the clock of the log
 */
public record Measurement(Criterion criterion, double worst, long atMillis) {
    /** Immutable; any thread; allocates nothing. */
    public enum Result {
        MET,
        MISSED,
        NOT_FLOWN
    }

    static Measurement notFlown(Criterion criterion) {
        return new Measurement(criterion, Double.NaN, 0);
    }

    /** Judged to a hundredth of the unit, since a position is only given to a centimetre. */
    public Result result() {
        if (Double.isNaN(worst)) {
            return Result.NOT_FLOWN;
        }
        return Math.rint(worst * 100) <= criterion.limit() * 100 ? Result.MET : Result.MISSED;
    }

    /** This or the new deviation, whichever is worse. A deviation of NaN is ignored. */
    Measurement orWorse(double deviation, long millis) {
        boolean worse = !Double.isNaN(deviation) && !(Math.abs(deviation) <= worst);
        return worse ? new Measurement(criterion, Math.abs(deviation), millis) : this;
    }
}
