package io.weilan.fence.copy;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Wgs84;
import io.weilan.fence.ConflictList;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides what goes into an autopilot's store, and when that must be decided again. It belongs to one thread, which
 * must not be the control thread.
 */
public final class CopyPlanner {
    /**
     * What the store should hold.
     *
     * @param zonesLeftOut restrictions within reach that are not in the shapes, for their heights or for want of room
     * @param postponed the store should stay as it is for now: the aircraft is about to breach a shape in it
     */
    public record Plan(List<FlatShape> shapes, int zonesLeftOut, boolean postponed) {}

    /**
     * What is known of the store and its aircraft.
     *
     * @param flying whether a shape that covers the aircraft would make the autopilot act
     * @param mayConfine false if the operator's fence has an inclusion, which an autopilot might unite with ours
     * @param present our shapes that the store holds now
     */
    public record Store(Room room, boolean flying, boolean mayConfine, List<FlatShape> present) {}

    static final double REACH_METRES = 5000;

    private static final double EVERY_HEIGHT_METRES = 30_000;
    private static final int MAX_NEAR_FENCES = 4096;
    /** Uniting more zones than this takes too long, and the result would not fit. */
    private static final int MAX_ALLOWING_FENCES = 200;

    private static final double LEAST_MOVE_METRES = 50;

    private final double growthMetres;
    private final List<Schedule> restricting = new ArrayList<>();
    private final List<Schedule> allowing = new ArrayList<>();
    private @Nullable FenceSet planned;
    private double latDegrees;
    private double lonDegrees;
    private double moveMetres;

    /** Each shape keeps this far from the fence that it stands for. */
    public CopyPlanner(double growthMetres) {
        this.growthMetres = growthMetres;
    }

    /** Whether the fences, their windows or the aircraft's place call for a new plan. It allocates nothing. */
    public boolean isDue(FenceSet fences, AircraftState state) {
        return fences != planned
                || Wgs84.distanceMetres(latDegrees, lonDegrees, state.latDegrees(), state.lonDegrees()) >= moveMetres
                || hasChanged(restricting, state.utcMillis())
                || hasChanged(allowing, state.utcMillis());
    }

    /** The state must have a position. */
    public Plan plan(FenceSet fences, AircraftState state, Store store) {
        findRestricting(fences, state);
        findAllowing(fences);
        Packing packing = new Packing(state, store, growthMetres);
        List<List<Fence>> groups = groups(state.utcMillis());
        List<Fence> inForce = restricting.stream()
                .filter(each -> each.applies(state.utcMillis()))
                .map(each -> each.fence)
                .toList();
        Plan plan = packing.pack(groups, inForce);
        planned = fences;
        latDegrees = state.latDegrees();
        lonDegrees = state.lonDegrees();
        moveMetres = packing.isProvisional() ? 0 : Math.max(LEAST_MOVE_METRES, packing.completeWithinMetres() / 2);
        return plan;
    }

    private static boolean hasChanged(List<Schedule> schedules, long utcMillis) {
        for (int i = 0; i < schedules.size(); i++) {
            if (schedules.get(i).hasChanged(utcMillis)) {
                return true;
            }
        }
        return false;
    }

    /** Without a time, the engine takes every timed restriction to be in force. */
    private void findRestricting(FenceSet fences, AircraftState state) {
        AircraftState there =
                new AircraftState().positionE7(state.latE7(), state.lonE7()).height(0);
        ConflictList near = new ConflictList(MAX_NEAR_FENCES);
        FenceChecker checker = new FenceChecker(fences).horizon(0);
        double reachMetres = 2 * REACH_METRES;
        do {
            reachMetres /= 2;
            checker.margins(reachMetres, EVERY_HEIGHT_METRES).conflicts(there, near);
        } while (near.overflowed() && reachMetres > LEAST_MOVE_METRES);
        restricting.clear();
        for (int i = 0; i < near.size(); i++) {
            Fence fence = near.fence(i);
            if (fence != null && fence.kind() != FenceKind.INCLUSION && fence.kind() != FenceKind.OPEN) {
                restricting.add(new Schedule(fence, false, fences.authorisations()));
            }
        }
    }

    private void findAllowing(FenceSet fences) {
        List<Fence> members = fences.data().fences().stream()
                .filter(fence -> fence.kind() == FenceKind.INCLUSION || (fences.keepIn() && mayBeOpen(fence, fences)))
                .toList();
        allowing.clear();
        if (members.size() <= MAX_ALLOWING_FENCES) {
            members.forEach(fence -> allowing.add(new Schedule(fence, true, fences.authorisations())));
        }
    }

    private static boolean mayBeOpen(Fence fence, FenceSet fences) {
        return fence.kind() == FenceKind.OPEN
                || (fence.kind() != FenceKind.NO_FLY
                        && fences.authorisations().fenceIds().contains(fence.id()));
    }

    /** The aircraft must be in some fence of each group. The open zones are one group. */
    private List<List<Fence>> groups(long utcMillis) {
        Map<String, List<Fence>> groups = new LinkedHashMap<>();
        for (Schedule each : allowing) {
            String name = each.fence.kind() == FenceKind.INCLUSION ? "inclusion " + each.fence.group() : "open";
            List<Fence> group = groups.computeIfAbsent(name, unused -> new ArrayList<>());
            if (each.applies(utcMillis)) {
                group.add(each.fence);
            }
        }
        return List.copyOf(groups.values());
    }
}
