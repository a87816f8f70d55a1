package io.weilan.fence.route;

/**
 * The convex part of a protection area round one {@link Stretch}, and an aircraft as seen from it: metres along the
 * stretch, to its right, and above its beginning.
 *
 * <p>The cell is an upright cylinder of radius 2X and half-height 2Z, swept along the stretch. On a slope that would
 * add the two tolerances, so it is trimmed to their root sum of squares. Only making one allocates.
 */
final class Cell {
    /** A stretch that climbs less is level. */
    private static final double LEVEL_METRES = 1e-6;

    final Stretch stretch;
    final double planMetres;
    final double climbMetres;
    final boolean hasHeights;

    // Set by see().
    double along;
    double right;
    double above;
    double alongRate;
    double rightRate;
    double aboveRate;

    /** The place on the endless line of the stretch that is nearest, measured in tolerances: 0 to 1 within it. */
    double fraction;

    private final Vector origin;
    private final Vector middle;
    private final Vector forward;
    private final Vector rightward;
    private final double beginHeightMetres;
    private final Section section;
    private final double alongWeight;
    private final double aboveWeight;

    Cell(Stretch stretch, Leg leg, Tolerances tolerances, Section section) {
        this.section = section;
        this.stretch = stretch;
        origin = Vector.of(stretch.begin());
        Vector end = Vector.of(stretch.end());
        middle = new Vector().set((origin.x + end.x) / 2, (origin.y + end.y) / 2, (origin.z + end.z) / 2);
        planMetres = Math.sqrt(end.squaredDistanceTo(origin));
        double north = planMetres == 0 ? 1 : end.along(new Vector().level(middle, 1, 0), origin) / planMetres;
        double east = planMetres == 0 ? 0 : end.along(new Vector().level(middle, 0, 1), origin) / planMetres;
        forward = new Vector().level(middle, north, east);
        rightward = new Vector().level(middle, -east, north);
        beginHeightMetres = leg.heightAt(stretch.beginFraction());
        hasHeights = !Double.isNaN(beginHeightMetres);
        double climb = leg.heightAt(stretch.endFraction()) - beginHeightMetres;
        climbMetres = Math.abs(climb) > LEVEL_METRES ? climb : 0;
        double radius = tolerances.halfWidthMetres();
        double halfHeight = tolerances.halfHeightMetres();
        double halfThickness = halfThickness(radius, halfHeight);
        alongWeight = isPoint() ? 0 : planMetres * halfHeight * halfHeight / (halfThickness * halfThickness);
        aboveWeight = isPoint() ? 0 : climbMetres * radius * radius / (halfThickness * halfThickness);
    }

    boolean isPoint() {
        return planMetres == 0 && climbMetres == 0;
    }

    double lengthMetres() {
        return Math.sqrt(planMetres * planMetres + climbMetres * climbMetres);
    }

    /** False if nothing of the cell is within this distance of the position. */
    boolean mayBeWithin(double metres, Vector position) {
        double reach = metres + planMetres / 2 + section.radiusMetres + 1;
        return middle.squaredDistanceTo(position) <= reach * reach;
    }

    void see(Vector position, double heightMetres, Vector velocity, double upMetresPerSecond) {
        along = position.along(forward, origin);
        right = position.along(rightward, origin);
        above = hasHeights ? heightMetres - beginHeightMetres : 0;
        alongRate = velocity.dot(forward);
        rightRate = velocity.dot(rightward);
        aboveRate = hasHeights ? upMetresPerSecond : 0;
        fraction = along * alongWeight + above * aboveWeight;
    }

    double nearestFraction() {
        return Math.max(0, Math.min(1, fraction));
    }

    /** How fast the nearest place on the stretch moves; 0 beyond its ends. */
    double nearestFractionRate() {
        return fraction == nearestFraction() ? fractionRate() : 0;
    }

    double fractionRate() {
        return alongRate * alongWeight + aboveRate * aboveWeight;
    }

    double alongError() {
        return along - nearestFraction() * planMetres;
    }

    double aboveError() {
        return above - nearestFraction() * climbMetres;
    }

    /** The sine of the angle to another stretch; 1 from a right angle on. */
    double bendTo(Cell other) {
        if (isPoint() || other.isPoint()) {
            return 0;
        }
        double cos = (forward.dot(other.forward) * planMetres * other.planMetres + climbMetres * other.climbMetres)
                / (lengthMetres() * other.lengthMetres());
        return cos <= 0 ? 1 : Math.sqrt(Math.max(0, 1 - cos * cos));
    }

    /** Sets {@code inside} to the times for which the aircraft is in the cell, if it moves at these rates. */
    void timesInside(double alongSpeed, double rightSpeed, double aboveSpeed, Span inside, Span part) {
        double radius = section.radiusMetres;
        double halfHeight = section.halfHeightMetres;
        inside.never();
        inside.include(part.always()
                .between(above, aboveSpeed, -halfHeight, halfHeight)
                .inCircle(along, right, alongSpeed, rightSpeed, radius));
        inside.include(part.always()
                .between(above - climbMetres, aboveSpeed, -halfHeight, halfHeight)
                .inCircle(along - planMetres, right, alongSpeed, rightSpeed, radius));
        double offSlope = above * planMetres - along * climbMetres;
        double offSlopeRate = aboveSpeed * planMetres - alongSpeed * climbMetres;
        if (planMetres > 0) {
            inside.include(part.always()
                    .between(along, alongSpeed, 0, planMetres)
                    .between(right, rightSpeed, -radius, radius)
                    .between(offSlope, offSlopeRate, -halfHeight * planMetres, halfHeight * planMetres));
        }
        if (climbMetres != 0) {
            for (int lid = -1; lid <= 1; lid += 2) {
                double swept = (above + lid * halfHeight) / climbMetres;
                double sweptRate = aboveSpeed / climbMetres;
                inside.include(part.always()
                        .between(swept, sweptRate, 0, 1)
                        .inCircle(
                                along - swept * planMetres,
                                right,
                                alongSpeed - sweptRate * planMetres,
                                rightSpeed,
                                radius));
            }
            double halfThickness = halfThickness(radius, halfHeight);
            inside.between(offSlope, offSlopeRate, -halfThickness, halfThickness);
        }
    }

    /** Across the slope, times the stretch's length. */
    private double halfThickness(double radius, double halfHeight) {
        double level = halfHeight * planMetres;
        double upright = radius * climbMetres;
        return Math.sqrt(level * level + upright * upright);
    }

    /** The size of the cylinder that the cells of one tracker share: the corridor's, less the margins. */
    static final class Section {
        double radiusMetres;
        double halfHeightMetres;
    }
}
