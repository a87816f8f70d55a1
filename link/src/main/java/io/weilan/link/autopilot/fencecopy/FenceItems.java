package io.weilan.link.autopilot.fencecopy;

import io.weilan.codec.mavlink.wire.MissionItemInt;
import io.weilan.core.Position;
import io.weilan.fence.copy.FlatShape;
import io.weilan.link.autopilot.mission.ItemList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the items of an autopilot's fence into shapes, and back. */
final class FenceItems {
    /**
     * The items that make one shape.
     *
     * @param shape null for what is no shape, such as a return point
     */
    record Run(int first, int count, @Nullable FlatShape shape) {}

    private static final int INCLUSION_VERTEX = 5001;
    private static final int EXCLUSION_VERTEX = 5002;
    private static final int INCLUSION_CIRCLE = 5003;
    private static final int EXCLUSION_CIRCLE = 5004;

    private FenceItems() {}

    static List<Run> runs(ItemList items) {
        List<Run> runs = new ArrayList<>();
        for (int at = 0; at < items.size(); at += runs.get(runs.size() - 1).count()) {
            int command = items.command(at);
            boolean inclusion = command == INCLUSION_VERTEX || command == INCLUSION_CIRCLE;
            int vertices = (int) items.param(at, 1);
            if (command == INCLUSION_CIRCLE || command == EXCLUSION_CIRCLE) {
                runs.add(new Run(at, 1, new FlatShape(inclusion, points(items, at, 1), items.param(at, 1))));
            } else if ((command == INCLUSION_VERTEX || command == EXCLUSION_VERTEX)
                    && vertices >= 3
                    && vertices <= items.size() - at) {
                runs.add(new Run(at, vertices, new FlatShape(inclusion, points(items, at, vertices), 0)));
            } else {
                runs.add(new Run(at, 1, null));
            }
        }
        return runs;
    }

    /** The operator's items, unchanged, with ours. Circles come last, as PX4 misreads a polygon that follows one. */
    static void write(ItemList stored, List<Run> operators, List<FlatShape> ours, ItemList into) {
        into.clear();
        ours.stream().filter(shape -> !shape.isCircle()).forEach(shape -> add(shape, into));
        for (Run run : operators) {
            for (int i = 0; i < run.count(); i++) {
                into.add(stored, run.first() + i);
            }
        }
        ours.stream().filter(FlatShape::isCircle).forEach(shape -> add(shape, into));
    }

    private static void add(FlatShape shape, ItemList into) {
        MissionItemInt item = new MissionItemInt();
        if (shape.isCircle()) {
            item.command(shape.inclusion() ? INCLUSION_CIRCLE : EXCLUSION_CIRCLE)
                    .param(0, (float) shape.radiusMetres());
        } else {
            item.command(shape.inclusion() ? INCLUSION_VERTEX : EXCLUSION_VERTEX)
                    .param(0, shape.points().size());
        }
        shape.points().forEach(point -> into.add(item.latE7(point.latE7()).lonE7(point.lonE7())));
    }

    private static List<Position> points(ItemList items, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> new Position(items.latE7(i), items.lonE7(i)))
                .toList();
    }
}
