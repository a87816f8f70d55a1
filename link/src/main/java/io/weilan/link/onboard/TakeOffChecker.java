package io.weilan.link.onboard;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Position;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.TakeOffConditions;
import io.weilan.fence.TakeOffReason;
import io.weilan.link.uplink.TakeOffClearance;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what is known of the cloud and the fences for the monitor's take-off check. It allocates nothing. */
final class TakeOffChecker {
    private final FenceMonitor monitor;
    private final TakeOffClearance clearance;
    private final FenceManager fences;
    private final Clocks clocks;
    private final long launchValidityNanos;
    private final TakeOffConditions conditions = new TakeOffConditions();
    private volatile @Nullable Position cellPosition;

    TakeOffChecker(
            OnboardSettings settings,
            Clocks clocks,
            FenceMonitor monitor,
            TakeOffClearance clearance,
            FenceManager fences) {
        this.monitor = monitor;
        this.clearance = clearance;
        this.fences = fences;
        this.clocks = clocks;
        this.launchValidityNanos = settings.get(Settings.LAUNCH_VALIDITY).toNanos();
    }

    /** Any thread. */
    void cellPosition(@Nullable Position position) {
        cellPosition = position;
    }

    Set<TakeOffReason> check(AircraftState state) {
        long nowNanos = clocks.monotonicNanos();
        boolean updatesWanted = clearance.fenceUpdatesExpected;
        boolean checkedOnline = clearance.fencesChecked();
        conditions
                .accessVerified(clearance.accessChecked())
                .forbiddenByCloud(clearance.takeOffForbidden)
                .launchAuthorised(clearance.launchGranted(nowNanos, launchValidityNanos))
                .fencesCheckedOnline(checkedOnline)
                .fencesRefused(fences.isLatestRefused())
                .fencesAgeMillis(updatesWanted && !checkedOnline ? fences.ageMillis(state) : 0)
                .noCellPosition();
        Position cell = cellPosition;
        if (cell != null) {
            conditions.cellPositionE7(cell.latE7(), cell.lonE7());
        }
        Set<TakeOffReason> reasons = monitor.checkTakeOff(state, conditions);
        if (!updatesWanted) {
            reasons.remove(TakeOffReason.FENCES_NOT_UPDATED);
        }
        return reasons;
    }
}
