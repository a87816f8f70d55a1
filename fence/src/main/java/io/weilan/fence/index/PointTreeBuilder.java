package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;

/**
 * Builds the tree that {@link PartsAt} reads.
 *
 * <pre>
 * even reference  2 x cover
 * leaf            cover, offset of its end, entries
 * entry           2 x part + base parity, offset of its end, edge references
 * edge reference  4 x edge + 2 if B is east of the cell + 1 if A is
 * cover           offset in covers of (part, next cover), or 0: the parts that hold the whole cell
 * </pre>
 *
 * A cell shares the tail of its cover with its ancestors, so a zone the size of a continent costs the cells within it
 * nothing.
 */
final class PointTreeBuilder extends TreeBuilder {
    /** About 700 m. */
    static final int MIN_GRID_SHIFT = 16;

    final Ints covers = new Ints();
    private final int[] coverAtDepth = new int[Quadtree.ROOT_SHIFT];

    PointTreeBuilder(double[] vertices, Ints rootEntries) {
        super(vertices, rootEntries);
        covers.add(0);
    }

    @Override
    int cell(int depth, double centreX, double centreY, double half) {
        Ints parent = entriesAtDepth[depth - 1];
        Ints own = entriesAtDepth[depth];
        own.size = 0;
        int cover = coverAtDepth[depth - 1];
        double load = 0;
        // Any point of the cell can carry the parity down. This one avoids round numbers, where vertices often lie.
        double probeX = centreX + 0.318309886;
        double probeY = centreY + 0.271828183;
        for (int entry = 0; entry < parent.size; entry = parent.values[entry + 1]) {
            int start = own.size;
            own.add(0);
            own.add(0);
            int parity = parent.values[entry];
            for (int at = entry + 2; at < parent.values[entry + 1]; at++) {
                int reference = parent.values[at];
                parity ^= RayParity.of(vertices, reference, probeX, probeY, 0);
                int offset = reference >>> RayParity.FLAG_BITS;
                if (touches(offset, centreX, centreY, half)) {
                    int narrowed = offset << RayParity.FLAG_BITS
                            | (vertices[offset] > centreX + half ? RayParity.A_IS_EAST : 0)
                            | (vertices[offset + Edge.STRIDE] > centreX + half ? RayParity.B_IS_EAST : 0);
                    parity ^= RayParity.of(vertices, narrowed, probeX, probeY, 0);
                    own.add(narrowed);
                    load += weight(offset, half);
                }
            }
            int part = parent.values[entry] >> 1;
            if (own.size > start + 2) {
                own.values[start] = 2 * part + (parity & 1);
                own.values[start + 1] = own.size;
            } else {
                own.size = start;
                if ((parity & 1) != 0) {
                    covers.add(part);
                    covers.add(cover);
                    cover = covers.size - 2;
                }
            }
        }
        if (own.size == 0) {
            return 2 * cover;
        }
        coverAtDepth[depth] = cover;
        return load > FEW_EDGES && canSplit(half) ? node(depth, centreX, centreY, half) : leaf(own, cover);
    }

    private int leaf(Ints entries, int cover) {
        int leaf = leaves.size;
        int first = leaf + 2;
        leaves.add(cover);
        leaves.add(first + entries.size);
        for (int at = 0; at < entries.size; at++) {
            leaves.add(entries.values[at]);
        }
        for (int entry = 0; entry < entries.size; entry = entries.values[entry + 1]) {
            leaves.values[first + entry + 1] += first;
        }
        return leafFrom(leaf);
    }
}
