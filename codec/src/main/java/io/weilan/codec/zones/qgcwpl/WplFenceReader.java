package io.weilan.codec.zones.qgcwpl;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.codec.internal.files.WaypointRow;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fence items of a {@code QGC WPL 110} list. Their altitude column has no meaning, and is not read. */
final class WplFenceReader {
    private static final int RETURN_POINT = 5000;
    private static final int INCLUSION_VERTEX = 5001;
    private static final int EXCLUSION_VERTEX = 5002;
    private static final int INCLUSION_CIRCLE = 5003;
    private static final int EXCLUSION_CIRCLE = 5004;
    private static final int HOME_CIRCLE = 5005;

    private final FenceList fences = new FenceList();
    private final List<Position> vertices = new ArrayList<>();
    private @Nullable WaypointRow firstVertex;
    private int otherRows;

    private WplFenceReader() {}

    static FenceData read(byte[] content) {
        WplFenceReader reader = new WplFenceReader();
        WaypointRow.forEach(content, reader::take);
        reader.requireNoOpenPolygon();
        if (reader.otherRows > 0 && reader.fences.toData().fences().isEmpty()) {
            reader.fences
                    .warnings()
                    .add("its " + reader.otherRows + " rows are waypoints or other mission items: it is a route");
        }
        return reader.fences.toData();
    }

    private void take(WaypointRow row) {
        int command = row.command();
        if ((command == INCLUSION_VERTEX || command == INCLUSION_CIRCLE)
                && row.params().get(1) > 0) {
            fences.warnings()
                    .add("inclusion groups are not read: all inclusion fences intersect, unless told to unite");
        }
        if (command == INCLUSION_VERTEX || command == EXCLUSION_VERTEX) {
            vertex(row);
            return;
        }
        requireNoOpenPolygon();
        if (command == INCLUSION_CIRCLE || command == EXCLUSION_CIRCLE) {
            fences.addUnnamed(
                    command == INCLUSION_CIRCLE,
                    Sector.circle(row.position(), row.params().get(0)));
        } else if (command == HOME_CIRCLE) {
            throw new BadInputException("a circle around home has no fixed centre; give it one, with command 5003");
        } else if (command != RETURN_POINT) {
            otherRows++;
        }
    }

    private void vertex(WaypointRow row) {
        double count = row.params().get(0);
        if (!(count >= 3 && count <= Ring.MAX_VERTICES && count == Math.rint(count))) {
            throw new BadInputException(
                    "the vertex count is " + count + "; it must be a whole number from 3 to " + Ring.MAX_VERTICES);
        }
        if (firstVertex == null) {
            firstVertex = row;
        } else if (firstVertex.command() != row.command()
                || firstVertex.params().get(0) != count) {
            requireNoOpenPolygon();
        }
        vertices.add(row.position());
        if (vertices.size() == count) {
            fences.addUnnamed(row.command() == INCLUSION_VERTEX, Rings.polygon(vertices));
            vertices.clear();
            firstVertex = null;
        }
    }

    private void requireNoOpenPolygon() {
        if (firstVertex != null) {
            throw new BadInputException("the polygon that begins at line " + firstVertex.line() + " has "
                    + vertices.size() + " of its " + firstVertex.params().get(0).intValue() + " vertices");
        }
    }
}
