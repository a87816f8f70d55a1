package io.weilan.fence.route;

/** A reusable interval of time, narrowed by one condition after another. Only making one allocates. */
final class Span {
    double begin;
    double end;

    Span always() {
        begin = Double.NEGATIVE_INFINITY;
        end = Double.POSITIVE_INFINITY;
        return this;
    }

    Span never() {
        begin = Double.POSITIVE_INFINITY;
        end = Double.NEGATIVE_INFINITY;
        return this;
    }

    boolean holds(double seconds) {
        return begin <= seconds && seconds <= end;
    }

    /** Keeps the times at which a changing value is between two limits. */
    Span between(double value, double rate, double low, double high) {
        if (rate == 0) {
            return value >= low && value <= high ? this : never();
        }
        double first = (low - value) / rate;
        double second = (high - value) / rate;
        return narrow(Math.min(first, second), Math.max(first, second));
    }

    /** Keeps the times at which a moving point is within a radius of the origin. */
    Span inCircle(double x, double y, double xRate, double yRate, double radius) {
        double speedSquared = xRate * xRate + yRate * yRate;
        if (speedSquared == 0) {
            return x * x + y * y <= radius * radius ? this : never();
        }
        double miss = x * yRate - y * xRate;
        double halfChordSquared = radius * radius - miss * miss / speedSquared;
        if (!(halfChordSquared >= 0)) {
            return never();
        }
        double closest = -(x * xRate + y * yRate) / speedSquared;
        double half = Math.sqrt(halfChordSquared) / Math.sqrt(speedSquared);
        return narrow(closest - half, closest + half);
    }

    /** Extends this span to cover the other one, and any gap between the two. */
    void include(Span other) {
        if (other.begin <= other.end) {
            begin = Math.min(begin, other.begin);
            end = Math.max(end, other.end);
        }
    }

    private Span narrow(double from, double to) {
        begin = Math.max(begin, from);
        end = Math.min(end, to);
        return this;
    }
}
