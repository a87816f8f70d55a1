package io.weilan.fence.plane;

/**
 * A reusable path along a straight line or a circle. It finds where it meets the margin round an {@link Edge}.
 *
 * <p>Its own frame has "along" in the starting direction and "across" to the left. With the parameter {@code
 * τ = (2/κ) tan(κs/2)} for distance s and curvature κ, meeting any line or circle is one quadratic equation.
 */
public final class Path {
    public static final double NEVER = Double.POSITIVE_INFINITY;

    private final Edge local = new Edge();
    /** The places where the path meets a margin, as values of τ. */
    private final double[] contacts = new double[8];

    private int contactCount;
    private double startX;
    private double startY;
    private double directionX;
    private double directionY;
    private double curvature;
    private double lap;
    private double pointX;
    private double pointY;

    /** The direction is a unit vector; curvature is positive to the left. */
    public void aim(double x, double y, double directionX, double directionY, double curvature) {
        startX = x;
        startY = y;
        this.directionX = directionX;
        this.directionY = directionY;
        this.curvature = curvature;
        lap = curvature == 0 ? NEVER : 2 * Math.PI / Math.abs(curvature);
    }

    /**
     * Sets the path parallel to an edge. It covers at least the part of the edge within {@code reach} of a point.
     *
     * @return the length to follow; not above 0 when there is no room for the offset inside the arc
     */
    public double aimBeside(Edge edge, double offsetLeft, double x, double y, double reach) {
        double gradient = Math.sqrt(edge.gradientSquared());
        double dx = edge.bx - edge.ax;
        double dy = edge.by - edge.ay;
        double tangentX = (dx - edge.bulge * dy) / gradient;
        double tangentY = (dy + edge.bulge * dx) / gradient;
        double bend = 2 * edge.bulge / gradient;
        double stretch = 1 + bend * offsetLeft;
        if (!(stretch > 0)) {
            return 0;
        }
        aim(edge.ax - offsetLeft * tangentY, edge.ay + offsetLeft * tangentX, tangentX, tangentY, -bend / stretch);
        double length = bend == 0 ? gradient : 2 * Math.atan(edge.bulge) / bend;

        // Any place within reach of the point is within twice the reach of the edge's nearest point. A quarter
        // circle is at most 1.12 times as long as its chord, which gives the factors 1.12 and 2.24.
        edge.distanceTo(x, y);
        double chordX = edge.nearestX() - edge.ax;
        double chordY = edge.nearestY() - edge.ay;
        double chord = Math.sqrt(chordX * chordX + chordY * chordY);
        double from = Math.max(0, chord - 2.24 * reach) * stretch;
        double to = Math.min(length, 1.12 * chord + 2.24 * reach) * stretch;
        moveTo(from);
        double cos = Math.cos(curvature * from);
        double sin = Math.sin(curvature * from);
        aim(pointX, pointY, tangentX * cos - tangentY * sin, tangentX * sin + tangentY * cos, curvature);
        return to - from;
    }

    /** Turns the part of the path between two distances into an edge. That part must be at most a quarter turn. */
    public Edge cut(double from, double to, Edge into) {
        moveTo(from);
        double fromX = pointX;
        double fromY = pointY;
        moveTo(to);
        return into.set(fromX, fromY, pointX, pointY, Math.tan(-curvature * (to - from) / 2));
    }

    /** Finds the point at a distance from the start. */
    public void moveTo(double distance) {
        double along = distance;
        double across = 0;
        if (curvature != 0 && distance != 0) {
            double sinHalf = Math.sin(curvature * distance / 2);
            double chord = 2 * sinHalf / curvature;
            along = chord * Math.cos(curvature * distance / 2);
            across = chord * sinHalf;
        }
        pointX = startX + along * directionX - across * directionY;
        pointY = startY + along * directionY + across * directionX;
    }

    /**
     * The first distance from {@code from} to {@code to} at which the path is within a radius of the edge, or {@link
     * #NEVER}.
     */
    public double firstWithin(Edge edge, double radius, double from, double to) {
        if (curvature == 0 && edge.bulge == 0) {
            double acrossA = across(edge.ax, edge.ay);
            double acrossB = across(edge.bx, edge.by);
            if (Math.abs(acrossA) > radius && Math.abs(acrossB) > radius) {
                return acrossA * acrossB > 0 ? NEVER : firstInBand(edge, acrossA, acrossB, radius, from, to);
            }
        }
        return firstWithinAnyEdge(edge, radius, from, to);
    }

    /** The most common case: a straight path crosses a straight edge, more than the radius from both its ends. */
    private double firstInBand(Edge edge, double acrossA, double acrossB, double radius, double from, double to) {
        double alongA = along(edge.ax, edge.ay);
        double along = along(edge.bx, edge.by) - alongA;
        double across = acrossB - acrossA;
        double perAcross = 1 / across;
        double crossing = alongA - acrossA * along * perAcross;
        double halfBand = radius * Math.sqrt(along * along + across * across) * Math.abs(perAcross);
        double first = Math.max(from, crossing - halfBand);
        return first <= Math.min(to, crossing + halfBand) ? first : NEVER;
    }

    private double firstWithinAnyEdge(Edge edge, double radius, double from, double to) {
        moveTo(from);
        if (edge.isWithin(pointX, pointY, radius)) {
            return from;
        }
        int count = to > from ? findContacts(edge, radius) : 0;
        if (from == 0 && count > 1) {
            // The parameters are in the order of distance, so only the first needs its arc tangent.
            for (int i = 1; i < count; i++) {
                contacts[0] = isBefore(contacts[i], contacts[0]) ? contacts[i] : contacts[0];
            }
            count = 1;
        }
        double first = NEVER;
        for (int i = 0; i < count; i++) {
            double contact = contactFrom(i, from);
            if (contact < first && contact <= to) {
                first = contact;
            }
        }
        return first;
    }

    /**
     * Finds each place where the path enters or leaves the margin round an edge. It may add some inside that margin.
     *
     * @return how many there are
     */
    public int findContacts(Edge edge, double radius) {
        Edge e = local.set(
                along(edge.ax, edge.ay),
                across(edge.ax, edge.ay),
                along(edge.bx, edge.by),
                across(edge.bx, edge.by),
                edge.bulge);
        contactCount = 0;
        double dx = e.bx - e.ax;
        double dy = e.by - e.ay;
        double alongTerm = -e.bulge * (e.ax + e.bx) - dy;
        double acrossTerm = -e.bulge * (e.ay + e.by) + dx;
        double constant = e.bulge * (e.ax * e.bx + e.ay * e.by - radius * radius) - dx * e.ay + dy * e.ax;
        double offset = radius * Math.sqrt(e.gradientSquared());
        meet(e.bulge, alongTerm, acrossTerm, constant - offset, true);
        meet(e.bulge, alongTerm, acrossTerm, constant + offset, true);
        meetDisc(e.ax, e.ay, radius);
        meetDisc(e.bx, e.by, radius);
        return contactCount;
    }

    /** The first distance, not before {@code from}, at which a contact is passed; a circle passes it on each lap. */
    public double contactFrom(int index, double from) {
        double contact =
                curvature == 0 ? contacts[index] : 2 * Math.atan(0.5 * curvature * contacts[index]) / curvature;
        if (contact >= from) {
            return contact;
        }
        return curvature == 0 ? NEVER : contact + Math.ceil((from - contact) / lap) * lap;
    }

    public double along(double x, double y) {
        return (x - startX) * directionX + (y - startY) * directionY;
    }

    public double across(double x, double y) {
        return (y - startY) * directionX - (x - startX) * directionY;
    }

    public double startX() {
        return startX;
    }

    public double startY() {
        return startY;
    }

    public double directionX() {
        return directionX;
    }

    public double directionY() {
        return directionY;
    }

    public double curvature() {
        return curvature;
    }

    public double pointX() {
        return pointX;
    }

    public double pointY() {
        return pointY;
    }

    /** A negative parameter lies on the second half of the circle. */
    private static boolean isBefore(double tau, double otherTau) {
        return (tau < 0) == (otherTau < 0) ? tau < otherTau : otherTau < 0;
    }

    private void meetDisc(double along, double across, double radius) {
        if (curvature != 0 || Math.abs(across) <= radius) {
            meet(1, -2 * along, -2 * across, along * along + across * across - radius * radius, false);
        }
    }

    /** Meets the curve {@code square |p|² + alongTerm p.along + acrossTerm p.across + constant = 0}. */
    private void meet(double square, double alongTerm, double acrossTerm, double constant, boolean onlyAbreast) {
        double a = square + curvature * (0.5 * acrossTerm + 0.25 * curvature * constant);
        double discriminant = alongTerm * alongTerm - 4 * a * constant;
        if (discriminant >= 0) {
            double q = a == 0 ? -alongTerm : -0.5 * (alongTerm + Math.copySign(Math.sqrt(discriminant), alongTerm));
            keep(constant / q, onlyAbreast);
            if (a != 0) {
                keep(q / a, onlyAbreast);
            } else if (curvature != 0) {
                // The root at infinity is the far side of the circle.
                keep(1e9 * lap, onlyAbreast);
            }
        }
    }

    private void keep(double tau, boolean onlyAbreast) {
        if (curvature == 0) {
            if (tau >= 0 && tau < NEVER && (!onlyAbreast || local.isAbreast(tau, 0))) {
                contacts[contactCount++] = tau;
            }
            return;
        }
        double tanHalf = 0.5 * curvature * tau;
        double along = tau / (1 + tanHalf * tanHalf);
        if (!Double.isNaN(along) && (!onlyAbreast || local.isAbreast(along, along * tanHalf))) {
            contacts[contactCount++] = tau;
        }
    }
}
