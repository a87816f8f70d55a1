package io.weilan.link.autopilot.fencecopy;

import io.weilan.core.AircraftState;
import io.weilan.fence.FenceSet;
import io.weilan.fence.copy.CopyPlanner;
import io.weilan.fence.copy.FlatShape;
import io.weilan.fence.copy.Room;
import io.weilan.link.autopilot.fencecopy.FenceItems.Run;
import io.weilan.link.autopilot.mission.ItemList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of the fence copy that allocates and writes files. The control thread fills the first fields, runs it as a
 * {@link io.weilan.link.support.BackgroundJob}, and then reads the others.
 */
final class CopyJob implements Runnable {
    enum Task {
        /** Sets {@link #due}. It allocates nothing. */
        LOOK,
        /** Compares {@link #stored} with a new plan, and fills {@link #wanted} if they differ. */
        PLAN
    }

    static final int MAX_ITEMS = 1024;

    private static final int RETURN_POINT_BYTES = 9;

    final AircraftState state = new AircraftState();
    final ItemList stored = new ItemList(MAX_ITEMS);
    Task task = Task.LOOK;
    FenceSet fences = FenceSet.EMPTY;
    /** False to take our shapes out. */
    boolean copying;

    boolean flying;
    int roomItems;
    int roomBytes;

    final ItemList wanted = new ItemList(MAX_ITEMS);
    boolean due;
    boolean failed;
    boolean uploads;
    /** Ours in {@link #wanted}. */
    List<FlatShape> shapes = List.of();
    /** For the pilot, once the store is as planned; empty for nothing. */
    String summary = "";

    private final CopyPlanner planner;
    private final CopyRecord record;
    private List<FlatShape> recorded;

    CopyJob(CopyRecord record, double growthMetres) {
        this.record = record;
        planner = new CopyPlanner(growthMetres);
        recorded = record.read();
    }

    @Override
    public void run() {
        if (task == Task.LOOK) {
            due = planner.isDue(fences, state);
            return;
        }
        failed = true;
        uploads = false;
        try {
            plan();
            failed = false;
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private void plan() throws IOException {
        List<Run> operators = new ArrayList<>();
        List<FlatShape> theirs = new ArrayList<>();
        List<FlatShape> present = new ArrayList<>();
        for (Run run : FenceItems.runs(stored)) {
            FlatShape shape = run.shape();
            if (shape != null && isAmong(shape, recorded)) {
                present.add(shape);
            } else {
                operators.add(run);
                if (shape != null) {
                    theirs.add(shape);
                }
            }
        }
        int others = operators.size() - theirs.size();
        Room room = new Room(roomItems, roomBytes).less(theirs).less(others, others * RETURN_POINT_BYTES);
        boolean mayConfine = theirs.stream().noneMatch(FlatShape::inclusion);
        CopyPlanner.Plan plan = copying
                ? planner.plan(fences, state, new CopyPlanner.Store(room, flying, mayConfine, present))
                : new CopyPlanner.Plan(List.of(), 0, false);
        if (plan.postponed()) {
            return;
        }
        // A shape that the operator has too must stay the operator's.
        shapes = plan.shapes().stream().filter(shape -> !isAmong(shape, theirs)).toList();
        uploads = shapes.size() != present.size() || !shapes.stream().allMatch(shape -> isAmong(shape, present));
        List<FlatShape> ours =
                uploads ? Stream.concat(present.stream(), shapes.stream()).toList() : present;
        if (!ours.equals(recorded)) {
            record.write(ours);
            recorded = ours;
        }
        FenceItems.write(stored, operators, shapes, wanted);
        summary = copying
                ? "Fence copy: " + shapes.size() + " stored, " + plan.zonesLeftOut() + " left out"
                : "Fence copy: removed";
    }

    private static boolean isAmong(FlatShape shape, List<FlatShape> shapes) {
        return shapes.stream().anyMatch(shape::resembles);
    }
}
