package io.weilan.codec.internal.fences;

import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Wgs84;
import java.util.stream.IntStream;

/** Compares the bottom and the top of a polygon fence. */
public final class Rings {
    /** The comparison is quadratic, so large faces are not tried. */
    private static final int MAX_EDGE_PAIRS = 250_000;

    private Rings() {}

    /** Whether they are one ring, whatever the first vertex and the winding. */
    public static boolean same(Ring a, Ring b) {
        int shift = b.vertices().indexOf(a.vertex(0));
        return a.size() == b.size() && shift >= 0 && (follows(a, b, shift, 1) || follows(a, b, shift, -1));
    }

    /** Whether the inner ring lies within the outer without touching it, in longitude and latitude; false in doubt. */
    public static boolean contains(Ring outer, Ring inner) {
        if ((long) outer.size() * inner.size() > MAX_EDGE_PAIRS) {
            return false;
        }
        Position probe = inner.vertex(0);
        boolean inside = false;
        for (int i = 0; i < outer.size(); i++) {
            Position a = outer.vertex(i);
            Position b = outer.vertex((i + 1) % outer.size());
            boolean rising = b.latE7() > probe.latE7();
            inside ^= (a.latE7() > probe.latE7()) != rising && (side(a, b, probe) > 0) == rising;
            for (int j = 0; j < inner.size(); j++) {
                Position c = inner.vertex(j);
                Position d = inner.vertex((j + 1) % inner.size());
                if (side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0) {
                    return false;
                }
            }
        }
        return inside;
    }

    private static boolean follows(Ring a, Ring b, int shift, int step) {
        return IntStream.range(0, a.size())
                .allMatch(i -> a.vertex(i).equals(b.vertex(Math.floorMod(shift + step * i, b.size()))));
    }

    private static double side(Position from, Position to, Position point) {
        return Wgs84.wrapDegrees(to.lonDegrees() - from.lonDegrees()) * (point.latDegrees() - from.latDegrees())
                - Wgs84.wrapDegrees(point.lonDegrees() - from.lonDegrees()) * (to.latDegrees() - from.latDegrees());
    }
}
