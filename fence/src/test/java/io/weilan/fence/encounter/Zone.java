package io.weilan.fence.encounter;

import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.List;

/**
 * A no-fly zone or a keep-in, with plane geometry of its own: the truth that flights are judged by.
 *
 * @param fromSeconds when it comes into force, counted from the start of the flight
 */
record Zone(Plan plan, boolean keepIn, double floor, double ceiling, double fromSeconds) {
    static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    sealed interface Plan {
        /** To the outline; negative inside. */
        double distance(Vec point);

        Shape shape(Frame frame);
    }

    record Disc(Vec centre, double radius) implements Plan {
        @Override
        public double distance(Vec point) {
            return point.minus(centre).level().length() - radius;
        }

        @Override
        public Shape shape(Frame frame) {
            return Sector.circle(frame.place(centre), radius);
        }
    }

    record Outline(List<Vec> corners) implements Plan {
        @Override
        public double distance(Vec point) {
            double least = UNBOUNDED;
            boolean inside = false;
            Vec from = corners.get(corners.size() - 1);
            for (Vec to : corners) {
                Vec edge = to.minus(from);
                Vec offset = point.minus(from).level();
                double along = Math.max(0, Math.min(1, offset.dot(edge) / edge.dot(edge)));
                least = Math.min(least, offset.minus(edge.times(along)).length());
                inside ^= (from.north() > point.north()) != (to.north() > point.north())
                        && offset.east() < edge.east() * offset.north() / edge.north();
                from = to;
            }
            return inside ? -least : least;
        }

        @Override
        public Shape shape(Frame frame) {
            return Polygon.of(corners.stream().map(frame::place).toList());
        }
    }

    static Zone noFly(Plan plan) {
        return new Zone(plan, false, -UNBOUNDED, UNBOUNDED, -UNBOUNDED);
    }

    static Zone keepIn(Plan plan) {
        return new Zone(plan, true, -UNBOUNDED, UNBOUNDED, -UNBOUNDED);
    }

    Zone above(double height) {
        return new Zone(plan, keepIn, height, ceiling, fromSeconds);
    }

    Zone below(double height) {
        return new Zone(plan, keepIn, floor, height, fromSeconds);
    }

    Zone from(double seconds) {
        return new Zone(plan, keepIn, floor, ceiling, seconds);
    }

    /** To forbidden air, in plan or in height as margins are; negative by the depth of an entry. */
    double clearance(Vec point, double seconds) {
        if (seconds < fromSeconds) {
            return UNBOUNDED;
        }
        double outside = Math.max(plan.distance(point), Math.max(floor - point.up(), point.up() - ceiling));
        return keepIn ? -outside : outside;
    }

    Fence fence(String id, Frame frame, long startUtcMillis) {
        Volume volume =
                new Volume(plan.shape(frame), HeightLimit.aboveTakeOff(floor), HeightLimit.aboveTakeOff(ceiling));
        Fence fence = Fence.of(id, keepIn ? FenceKind.INCLUSION : FenceKind.NO_FLY, volume);
        if (fromSeconds == -UNBOUNDED) {
            return fence;
        }
        long begin = startUtcMillis + Math.round(1000 * fromSeconds);
        return fence.withWindows(List.of(new TimeWindow.Dated(begin, TimeWindow.FOR_EVER)));
    }
}
