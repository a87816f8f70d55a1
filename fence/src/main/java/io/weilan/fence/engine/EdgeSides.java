package io.weilan.fence.engine;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * A cursor over the stretches just beside an edge, on both its sides. Which edges bound a union of fences changes
 * with height, time and authorisations, so it is found in flight, by looking at what holds these stretches.
 */
final class EdgeSides {
    /** What it costs to aim along one side, in the units of a Budget. */
    private static final int SIDE_UNITS = 12;

    private final Situation situation;
    private final Trajectory trajectory;
    private final Path path = new Path();
    private final Stretches stretches;
    private final Edge stretch = new Edge();
    private Edge edge = stretch;
    private int sidesLeft;
    private boolean following;
    private double reach;
    private int roleMask;
    private int roleBits;

    EdgeSides(Situation situation, Trajectory trajectory) {
        this.situation = situation;
        this.trajectory = trajectory;
        stretches = new Stretches(situation, trajectory, path);
    }

    /** Covers at least what is within reach of the aircraft. The roles are as for {@link Stretches#start}. */
    void start(Edge edge, double reach, int roleMask, int roleBits) {
        this.edge = edge;
        this.reach = reach;
        this.roleMask = roleMask;
        this.roleBits = roleBits;
        sidesLeft = 2;
        following = false;
    }

    boolean next() {
        while (!following || !stretches.next()) {
            if (sidesLeft == 0 || !situation.budget.spend(SIDE_UNITS)) {
                return false;
            }
            double offset = Trajectory.BESIDE_METRES * trajectory.unitsPerMetre * (sidesLeft-- == 2 ? 1 : -1);
            double length = path.aimBeside(edge, offset, trajectory.x, trajectory.y, reach);
            following = length > 0;
            if (following) {
                stretches.start(length, roleMask, roleBits);
            }
        }
        return true;
    }

    double middleX() {
        return stretches.middleX();
    }

    double middleY() {
        return stretches.middleY();
    }

    /** The present stretch; its middle must have been read first. */
    Edge stretch() {
        return path.cut(stretches.from, stretches.to, stretch);
    }
}
