package io.weilan.fence.index;

/**
 * The cells of a square of 2^32 units. A flat grid over those in use jumps past the top levels. Immutable.
 *
 * <pre>
 * reference  below 0: ~offset in nodes | odd: 2 x offset of a leaf + 1 | even: no edge in the cell
 * node       references to the south-west, south-east, north-west and north-east quarters
 * </pre>
 */
final class Quadtree {
    /** A leaf also holds the edges this close to its cell: over 0.08 m at 80 degrees. */
    static final double CELL_PADDING_UNITS = 48;

    static final int EMPTY = 0;
    static final int ROOT_SHIFT = 32;
    static final double ROOT_HALF_UNITS = 0x1p31;

    final int[] nodes;
    final int[] leaves;
    final int root;
    final int[] grid;
    final int gridShift;
    final int firstColumn;
    final int firstRow;
    final int columns;
    final int rows;

    Quadtree(int[] nodes, int[] leaves, int root, GridBounds bounds) {
        this.nodes = nodes;
        this.leaves = leaves;
        this.root = root;
        gridShift = bounds.shift();
        firstColumn = bounds.firstColumn();
        firstRow = bounds.firstRow();
        columns = bounds.columns();
        rows = bounds.rows();
        grid = new int[columns * rows];
        for (int cell = 0; cell < grid.length; cell++) {
            int x = (firstColumn + cell % columns) << gridShift;
            int y = (firstRow + cell / columns) << gridShift;
            int reference = root;
            for (int bit = ROOT_SHIFT - 1; bit >= gridShift && reference < 0; bit--) {
                reference = nodes[~reference + quarter(x ^ Integer.MIN_VALUE, y ^ Integer.MIN_VALUE, bit)];
            }
            grid[cell] = reference;
        }
    }

    /** The reference, never to a node, of the cell that holds a point. */
    int cellAt(int x, int y) {
        int column = (x >> gridShift) - firstColumn;
        int row = (y >> gridShift) - firstRow;
        if ((column | row | (columns - 1 - column) | (rows - 1 - row)) < 0) {
            return EMPTY;
        }
        int reference = grid[row * columns + column];
        for (int bit = gridShift - 1; reference < 0; bit--) {
            reference = nodes[~reference + quarter(x, y, bit)];
        }
        return reference;
    }

    private static int quarter(int x, int y, int bit) {
        return (x >> bit & 1) | (y >> bit & 1) << 1;
    }

    /** The cells of size 2^shift that the grid holds. */
    record GridBounds(int shift, int firstColumn, int firstRow, int columns, int rows) {}
}
