package io.weilan.fence.copy;

import java.util.List;

/** The free space in an autopilot's store. A vertex or a circle is one item; the bytes are as ArduPilot counts them. */
public record Room(int items, int bytes) {
    private static final int POLYGON_BYTES = 2;
    private static final int VERTEX_BYTES = 8;
    private static final int CIRCLE_BYTES = 13;
    private static final int MAX_VERTICES = 255;

    public Room less(List<FlatShape> shapes) {
        Room left = this;
        for (FlatShape shape : shapes) {
            int count = shape.points().size();
            left = left.less(count, shape.isCircle() ? CIRCLE_BYTES : POLYGON_BYTES + VERTEX_BYTES * count);
        }
        return left;
    }

    public Room less(int usedItems, int usedBytes) {
        return new Room(items - usedItems, bytes - usedBytes);
    }

    boolean holds(List<FlatShape> shapes) {
        Room left = less(shapes);
        return left.items >= 0 && left.bytes >= 0;
    }

    int vertices() {
        return Math.min(MAX_VERTICES, Math.min(items, (bytes - POLYGON_BYTES) / VERTEX_BYTES));
    }
}
