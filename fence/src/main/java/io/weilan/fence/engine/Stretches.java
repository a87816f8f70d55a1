package io.weilan.fence.engine;

import io.weilan.fence.index.EdgeWalk;
import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/** A cursor that cuts a path into stretches, along each of which the same parts hold it. */
final class Stretches extends EdgeWalk {
    /** Cuts are found this many at a time, nearest first. */
    private static final int PAGE = 64;

    // Costs, in the units of a Budget.
    private static final int STRETCH_UNITS = 6;
    private static final int CUT_UNITS = 6;

    private static final double SHORTEST_UNITS = 0.05;

    double from;
    double to;
    /** The edge at which the present stretch began, or -1. */
    int edgeAtFrom;

    private final Situation situation;
    private final Trajectory trajectory;
    private final Path path;
    private final double[] cuts = new double[PAGE];
    private final int[] cutEdges = new int[PAGE];
    private int cutCount;
    private int nextCut;
    private int edgeAtTo;
    private int roleMask;
    private int roleBits;
    private double length;
    private boolean ended;

    Stretches(Situation situation, Trajectory trajectory, Path path) {
        super(situation.airspace.index, path, situation.budget);
        this.situation = situation;
        this.trajectory = trajectory;
        this.path = path;
    }

    /** Only the parts whose role, under the mask, has these bits will cut. There is always a first stretch. */
    void start(double length, int roleMask, int roleBits) {
        this.length = length;
        this.roleMask = roleMask;
        this.roleBits = roleBits;
        to = 0;
        edgeAtTo = -1;
        ended = false;
        findCuts();
    }

    boolean next() {
        if (ended || !situation.budget.spend(STRETCH_UNITS)) {
            return false;
        }
        from = to;
        edgeAtFrom = edgeAtTo;
        while (nextCut < cutCount && cuts[nextCut] <= from + SHORTEST_UNITS) {
            nextCut++;
        }
        if (nextCut == PAGE) {
            findCuts();
        }
        ended = nextCut == cutCount;
        to = ended ? length : cuts[nextCut];
        edgeAtTo = ended ? -1 : cutEdges[nextCut];
        path.moveTo((from + to) / 2);
        return true;
    }

    boolean isLast() {
        return ended;
    }

    /** The middle of the present stretch, until the path is next moved. */
    double middleX() {
        return path.pointX();
    }

    double middleY() {
        return path.pointY();
    }

    @Override
    protected boolean wants(int part) {
        int role = situation.airspace.roles[part];
        return (role & roleMask) == roleBits && (role & (Role.ALLOWS | Role.RESTRICTS)) != 0;
    }

    @Override
    protected void visit(int part, Edge edge, int edgeOffset) {
        int role = situation.airspace.roles[part];
        if ((role & Role.ALLOWS) != 0) {
            cutAt(edge, edgeOffset, Trajectory.SEAM_METRES);
        }
        if ((role & Role.RESTRICTS) != 0) {
            cutAt(edge, edgeOffset, Trajectory.EDGE_METRES);
        }
    }

    private void findCuts() {
        cutCount = 0;
        nextCut = 0;
        if (length > 0) {
            walk(situation.airspace.index, length, Trajectory.SEAM_METRES * trajectory.unitsPerMetre);
        }
    }

    private void cutAt(Edge edge, int edgeOffset, double thicknessMetres) {
        situation.budget.spend(CUT_UNITS);
        int contacts = path.findContacts(edge, thicknessMetres * trajectory.unitsPerMetre);
        for (int i = 0; i < contacts; i++) {
            double cut = path.contactFrom(i, to + 2 * SHORTEST_UNITS);
            while (cut < length && (cutCount < PAGE || cut < cuts[PAGE - 1]) && situation.budget.spend(2)) {
                insert(cut, edgeOffset);
                cut = path.contactFrom(i, cut + SHORTEST_UNITS);
            }
        }
    }

    private void insert(double cut, int edgeOffset) {
        int slot = cutCount < PAGE ? cutCount++ : PAGE - 1;
        for (; slot > 0 && cuts[slot - 1] > cut; slot--) {
            cuts[slot] = cuts[slot - 1];
            cutEdges[slot] = cutEdges[slot - 1];
        }
        cuts[slot] = cut;
        cutEdges[slot] = edgeOffset;
    }
}
