package io.weilan.fence.trace;

import io.weilan.core.BadInputException;
import java.util.List;

/** An area on the plane: the points inside an odd number of its rings, and the rings themselves. */
public record Region(List<double[]> rings) {
    /** The most edges in a set, once its curves are cut into arcs. */
    public static final int MAX_EDGES = 10_000_000;

    public static void requireFewEnough(long edges) {
        if (edges > MAX_EDGES) {
            throw new BadInputException("the fences have more than the limit of " + MAX_EDGES + " edges");
        }
    }
}
