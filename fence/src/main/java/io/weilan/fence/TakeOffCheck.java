package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.FenceData;
import io.weilan.core.TimeWindow;
import io.weilan.core.Wgs84;
import io.weilan.fence.engine.Findings;
import java.util.EnumSet;
import java.util.Set;

/** Lists the reasons against taking off. */
final class TakeOffCheck {
    private final MonitorSettings settings;
    private final FenceChecker checker;
    private final Findings findings = new Findings(Forecast.MAX_CONFLICTS);
    private final Set<TakeOffReason> reasons = EnumSet.noneOf(TakeOffReason.class);

    TakeOffCheck(MonitorSettings settings, FenceChecker checker) {
        this.settings = settings;
        this.checker = checker;
    }

    Set<TakeOffReason> reasons(AircraftState state, long utcMillis, TakeOffConditions conditions) {
        reasons.clear();
        checkPlace(state, conditions);
        checkFences(utcMillis, conditions);
        if (!settings.exemptFromCloud()) {
            addIf(!conditions.accessVerified, TakeOffReason.ACCESS_NOT_VERIFIED);
            addIf(conditions.forbiddenByCloud, TakeOffReason.FORBIDDEN_BY_CLOUD);
            addIf(
                    settings.enables(SafetyFeature.DATA_UPDATE) && !conditions.fencesCheckedOnline,
                    TakeOffReason.FENCES_NOT_UPDATED);
        }
        addIf(
                settings.enables(SafetyFeature.ONLINE_AUTHORISATION) && !conditions.launchAuthorised,
                TakeOffReason.NOT_AUTHORISED_ONLINE);
        addIf(
                settings.enables(SafetyFeature.CELL_POSITION_CHECK) && !conditions.hasCellPosition,
                TakeOffReason.NO_CELL_POSITION);
        return reasons;
    }

    private void checkPlace(AircraftState state, TakeOffConditions conditions) {
        if (!checker.search(state, false, false, 0, 0, findings)) {
            reasons.add(TakeOffReason.NO_POSITION);
            return;
        }
        for (int i = 0; i < findings.size(); i++) {
            reasons.add(
                    findings.fence(i) == ConflictNames.KEEP_IN
                            ? TakeOffReason.OUTSIDE_ALLOWED_AREA
                            : TakeOffReason.INSIDE_RESTRICTION);
        }
        double lat = state.latDegrees();
        double lon = state.lonDegrees();
        addIf(checker.fences().coverage().depthMetres(lat, lon) < 0, TakeOffReason.FENCES_MISSING);
        if (settings.enables(SafetyFeature.CELL_POSITION_CHECK) && conditions.hasCellPosition) {
            double metres =
                    Wgs84.distanceMetres(lat, lon, conditions.cellLatE7 / Wgs84.E7, conditions.cellLonE7 / Wgs84.E7);
            addIf(!(metres <= settings.maxCellDistanceMetres()), TakeOffReason.POSITIONS_DISAGREE);
        }
    }

    private void checkFences(long utcMillis, TakeOffConditions conditions) {
        FenceSet fences = checker.fences();
        FenceData data = fences.data();
        boolean vouchedFor = conditions.fencesCheckedOnline
                || (fences.coverage() != Coverage.EVERYWHERE && fences.coverage() != Coverage.NONE);
        addIf(fences.size() == 0 && !vouchedFor, TakeOffReason.FENCES_MISSING);
        addIf(conditions.fencesRefused, TakeOffReason.FENCES_REFUSED);
        addIf(settings.requireSignedFences() && !data.signed(), TakeOffReason.FENCES_UNVERIFIED);
        boolean expired = data.expiresUtcMillis() != TimeWindow.FOR_EVER
                && (utcMillis <= AircraftState.NO_TIME || utcMillis > data.expiresUtcMillis());
        addIf(expired || conditions.fencesAgeMillis > settings.maxFenceAgeMillis(), TakeOffReason.FENCES_TOO_OLD);
    }

    private void addIf(boolean holds, TakeOffReason reason) {
        if (holds) {
            reasons.add(reason);
        }
    }
}
