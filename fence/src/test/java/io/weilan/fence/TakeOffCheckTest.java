package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static io.weilan.fence.Spot.NOW;
import static io.weilan.fence.TakeOffReason.ACCESS_NOT_VERIFIED;
import static io.weilan.fence.TakeOffReason.FENCES_MISSING;
import static io.weilan.fence.TakeOffReason.FENCES_NOT_UPDATED;
import static io.weilan.fence.TakeOffReason.FENCES_REFUSED;
import static io.weilan.fence.TakeOffReason.FENCES_TOO_OLD;
import static io.weilan.fence.TakeOffReason.FENCES_UNVERIFIED;
import static io.weilan.fence.TakeOffReason.FORBIDDEN_BY_CLOUD;
import static io.weilan.fence.TakeOffReason.INSIDE_RESTRICTION;
import static io.weilan.fence.TakeOffReason.NOT_AUTHORISED_ONLINE;
import static io.weilan.fence.TakeOffReason.NO_CELL_POSITION;
import static io.weilan.fence.TakeOffReason.NO_POSITION;
import static io.weilan.fence.TakeOffReason.OUTSIDE_ALLOWED_AREA;
import static io.weilan.fence.TakeOffReason.POSITIONS_DISAGREE;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.testkit.FakeClocks;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TakeOffCheckTest {
    private static final Fence ZONE = Fence.noFly("zone", FIELD.box(1000, -500, 2000, 500));
    private static final FenceSet FENCES = FenceSet.compile(List.of(ZONE));

    private final FakeClocks clocks = new FakeClocks();
    private final MonitorSettings.Builder settings = MonitorSettings.builder();
    private final TakeOffConditions conditions =
            new TakeOffConditions().accessVerified(true).fencesCheckedOnline(true);

    private Set<TakeOffReason> reasons(FenceSet fences, AircraftState state) {
        return new FenceMonitor(settings.build(), fences, clocks, FenceListener.NONE).checkTakeOff(state, conditions);
    }

    private Set<TakeOffReason> reasons(FenceSet fences) {
        return reasons(fences, FIELD.state(0, 0));
    }

    @Test
    void everyReasonIsListedNotOnlyTheFirst() {
        assertThat(reasons(FENCES)).isEmpty();
        settings.safetyLevel(4).requireSignedFences(true);
        conditions
                .accessVerified(false)
                .fencesCheckedOnline(false)
                .forbiddenByCloud(true)
                .fencesRefused(true)
                .fencesAgeMillis(31 * 86_400_000L);
        assertThat(reasons(FENCES.withKeepIn(true), FIELD.state(1500, 0)))
                .containsExactly(
                        INSIDE_RESTRICTION,
                        OUTSIDE_ALLOWED_AREA,
                        FENCES_REFUSED,
                        FENCES_UNVERIFIED,
                        FENCES_TOO_OLD,
                        FENCES_NOT_UPDATED,
                        ACCESS_NOT_VERIFIED,
                        FORBIDDEN_BY_CLOUD,
                        NOT_AUTHORISED_ONLINE,
                        NO_CELL_POSITION);
    }

    @Test
    void aMissingOrStalePositionIsAReason() {
        assertThat(reasons(FENCES, new AircraftState())).containsExactly(NO_POSITION);
        assertThat(reasons(FENCES, FIELD.state(0, 0).positionAge(5000))).containsExactly(NO_POSITION);
    }

    @Test
    void anExemptAircraftNeedsNoCloudButStillNeedsFences() {
        settings.exemptFromCloud(true);
        conditions.accessVerified(false).fencesCheckedOnline(false).forbiddenByCloud(true);
        assertThat(reasons(FENCES)).isEmpty();
        assertThat(reasons(FenceSet.EMPTY)).containsExactly(FENCES_MISSING);
    }

    @Test
    void anEmptySetWillDoOnlyWhereTheCloudHasAnswered() {
        assertThat(reasons(FenceSet.EMPTY.withCoverage(Coverage.NONE.with(FIELD.position(), 100))))
                .isEmpty();
        assertThat(reasons(FENCES.withCoverage(Coverage.NONE.with(FIELD.at(500, 0), 100))))
                .containsExactly(FENCES_MISSING);
    }

    @Test
    void fencesPastTheirExpiryOrOfUnknownAgeAreTooOld() {
        FenceSet expiring = FenceSet.compile(new FenceData(List.of(ZONE), List.of(), 1, NOW, true));
        assertThat(reasons(expiring)).isEmpty();
        assertThat(reasons(expiring, FIELD.state(0, 0).time(NOW + 1))).containsExactly(FENCES_TOO_OLD);
        clocks.jumpUtcTo(AircraftState.NO_TIME);
        assertThat(reasons(expiring, FIELD.state(0, 0).time(AircraftState.NO_TIME)))
                .containsExactly(FENCES_TOO_OLD);
    }

    @Test
    void eachLevelAddsItsOwnDemand() {
        conditions.fencesCheckedOnline(false);
        Position cell = FIELD.at(0, 5001);
        conditions.cellPositionE7(cell.latE7(), cell.lonE7());
        settings.safetyLevel(1);
        assertThat(reasons(FENCES)).isEmpty();
        settings.safetyLevel(2);
        assertThat(reasons(FENCES)).containsExactly(FENCES_NOT_UPDATED);
        settings.safetyLevel(3);
        assertThat(reasons(FENCES)).containsExactly(FENCES_NOT_UPDATED, NOT_AUTHORISED_ONLINE);
        settings.safetyLevel(4);
        conditions.fencesCheckedOnline(true).launchAuthorised(true);
        assertThat(reasons(FENCES)).containsExactly(POSITIONS_DISAGREE);
        assertThat(reasons(FENCES, FIELD.state(0, 2))).isEmpty();
    }

    @Test
    void inEveryOrderOfLoadCheckAndFlightTheSetReportedIsTheSetEnforced() {
        for (String order : List.of("LCF", "LFC", "CLF", "CFL", "FLC", "FCL")) {
            FenceMonitor monitor = new FenceMonitor(settings.build(), FenceSet.EMPTY, clocks, FenceListener.NONE);
            for (char step : (order + "CF").toCharArray()) {
                boolean reported = monitor.fences().size() == 1;
                AircraftState inside = FIELD.state(1500, 0);
                switch (step) {
                    case 'L' -> monitor.replace(FENCES);
                    case 'C' ->
                        assertThat(monitor.checkTakeOff(inside, conditions).contains(INSIDE_RESTRICTION))
                                .isEqualTo(reported);
                    default -> assertThat(monitor.update(inside).inBreach()).isEqualTo(reported);
                }
            }
            assertThat(monitor.fences()).isSameAs(FENCES);
        }
    }
}
