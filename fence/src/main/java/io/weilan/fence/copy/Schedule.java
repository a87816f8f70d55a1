package io.weilan.fence.copy;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When one fence applies. The engine itself is asked, with the fence moved to a place of its own. */
final class Schedule {
    private static final Position PLACE = Position.ofDegrees(10, 10);
    private static final List<Volume> THERE = List.of(Volume.of(Sector.circle(PLACE, 100)));
    /** A fence is copied this long before it begins, which leaves time for the upload. */
    private static final long LEAD_MILLIS = 15_000;

    final Fence fence;

    private final boolean allows;
    private final @Nullable FenceChecker windows;
    private final @Nullable FenceChecker permission;
    private final AircraftState state =
            new AircraftState().positionE7(PLACE.latE7(), PLACE.lonE7()).height(0);
    private boolean applied;

    /** A fence that {@code allows} is part of the area that the aircraft must stay in. */
    Schedule(Fence fence, boolean allows, Authorisations authorisations) {
        this.fence = fence;
        this.allows = allows;
        windows = fence.windows().isEmpty() ? null : checker(FenceKind.NO_FLY, fence.windows(), authorisations);
        boolean needsPermission =
                fence.kind() == FenceKind.ON_APPLICATION || fence.kind() == FenceKind.DESIGNATED_USERS;
        permission = needsPermission ? checker(fence.kind(), List.of(), authorisations) : null;
    }

    /** Whether it belongs in the copy at this time. */
    boolean applies(long utcMillis) {
        applied = appliesAround(utcMillis);
        return applied;
    }

    /** Since the last call of {@link #applies}. It allocates nothing. */
    boolean hasChanged(long utcMillis) {
        return appliesAround(utcMillis) != applied;
    }

    private boolean appliesAround(long utcMillis) {
        if (utcMillis == AircraftState.NO_TIME) {
            return !(allows && windows != null) && appliesAt(utcMillis);
        }
        return allows
                ? appliesAt(utcMillis) && appliesAt(utcMillis + LEAD_MILLIS)
                : appliesAt(utcMillis) || appliesAt(utcMillis + LEAD_MILLIS);
    }

    private boolean appliesAt(long utcMillis) {
        state.time(utcMillis);
        return (windows == null || windows.isForbidden(state))
                && (permission == null || permission.isForbidden(state) != allows);
    }

    private FenceChecker checker(FenceKind kind, List<TimeWindow> times, Authorisations authorisations) {
        Fence moved = new Fence(fence.id(), "", kind, "", THERE, times);
        return new FenceChecker(FenceSet.compile(List.of(moved)).withAuthorisations(authorisations));
    }
}
