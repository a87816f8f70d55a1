package io.weilan.link.onboard;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Position;
import io.weilan.fence.TakeOffConditions;
import io.weilan.fence.TakeOffReason;
import io.weilan.link.cloud.Clearance;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what the cloud and the fence keeper know for the monitor's take-off check. It allocates nothing. */
final class TakeOffDesk {
    private final FlightWatch watch;
    private final FenceKeeper fences;
    private final Clocks clocks;
    private final boolean updatesWanted;
    private final long launchValidityNanos;
    private final TakeOffConditions conditions = new TakeOffConditions();
    private volatile @Nullable Position cellPosition;

    TakeOffDesk(OnboardSettings settings, Clocks clocks, FlightWatch watch, FenceKeeper fences) {
        this.watch = watch;
        this.fences = fences;
        this.clocks = clocks;
        this.updatesWanted = settings.get(Settings.FENCE_UPDATES);
        this.launchValidityNanos = settings.get(Settings.LAUNCH_VALIDITY).toNanos();
    }

    /** Any thread. */
    void cellPosition(@Nullable Position position) {
        cellPosition = position;
    }

    Set<TakeOffReason> check(AircraftState state) {
        long nowNanos = clocks.monotonicNanos();
        Clearance clearance = watch.clearance;
        boolean checkedOnline = clearance.fencesChecked();
        // In the test profile the take-off command stands for the access check and the launch authorisation.
        boolean ordered = watch.feed != null && watch.feed.isOrdered();
        conditions
                .accessVerified(ordered || clearance.accessChecked())
                .forbiddenByCloud(clearance.takeOffForbidden())
                .launchAuthorised(ordered || clearance.launchGranted(nowNanos, launchValidityNanos))
                .fencesCheckedOnline(checkedOnline)
                .fencesRefused(fences.isLatestRefused())
                .fencesAgeMillis(updatesWanted && !checkedOnline ? fences.ageMillis(state) : 0)
                .noCellPosition();
        Position cell = cellPosition;
        if (cell != null) {
            conditions.cellPositionE7(cell.latE7(), cell.lonE7());
        }
        Set<TakeOffReason> reasons = watch.monitor.checkTakeOff(state, conditions);
        if (!updatesWanted) {
            reasons.remove(TakeOffReason.FENCES_NOT_UPDATED);
        }
        return reasons;
    }
}
