package io.weilan.fence.engine;

import io.weilan.fence.index.EdgeWalk;
import io.weilan.fence.index.PartsAt;
import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Looks for one allowing part that holds the whole path with its margins. That is the usual case in a keep-in, and then
 * the edges of the zones that overlap it do not matter.
 */
final class SoleCover extends EdgeWalk {
    /** The index lists the parts that cover a whole cell first, and these are the likeliest. */
    private static final int MAX_CANDIDATES = 6;

    private final Situation situation;
    private final Trajectory trajectory;
    private final PartsAt cursor;
    private final int[] candidates = new int[MAX_CANDIDATES];
    private int count;
    private double radius;
    private double length;

    SoleCover(Situation situation, Trajectory trajectory) {
        super(situation.airspace.index, trajectory.path, situation.budget);
        this.situation = situation;
        this.trajectory = trajectory;
        cursor = new PartsAt(situation.airspace.index, situation.budget);
    }

    boolean exists(int group, double radiusUnits, double seconds) {
        count = 0;
        cursor.use(situation.airspace.index);
        cursor.start(trajectory.x, trajectory.y);
        for (int part = cursor.next(); part != PartsAt.END && count < MAX_CANDIDATES; part = cursor.next()) {
            int role = situation.airspace.roles[part];
            if ((role & Role.GROUP_MASK) == Role.allowing(group)
                    && situation.allowsThroughout(part, role, 0, seconds)
                    && cursor.holds(0)) {
                candidates[count++] = part;
            }
        }
        if (count > 0) {
            radius = radiusUnits;
            length = trajectory.distanceAt(seconds);
            walk(situation.airspace.index, length, radius);
        }
        if (count > 0) {
            situation.noteMet(situation.airspace.roles[candidates[0]], 0);
        }
        return count > 0;
    }

    @Override
    protected boolean wants(int part) {
        return indexOf(part) < count;
    }

    @Override
    protected void visit(int part, Edge edge, int edgeOffset) {
        int index = indexOf(part);
        if (index < count && trajectory.path.firstWithin(edge, radius, 0, length) != Path.NEVER) {
            candidates[index] = candidates[--count];
            if (count == 0) {
                stop();
            }
        }
    }

    private int indexOf(int part) {
        int index = 0;
        while (index < count && candidates[index] != part) {
            index++;
        }
        return index;
    }
}
