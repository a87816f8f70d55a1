package io.weilan.fence;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import io.weilan.core.FenceKind;
import io.weilan.core.Intent;
import io.weilan.core.Performance;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.FakeClocks;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FenceAllocationTest {
    private final Scene scene = new Scene(11, FenceKind.ON_APPLICATION, 12);
    private final FenceSet restricting = FenceSet.compile(scene.fences);
    private final FenceSet confining = restricting
            .withKeepIn(true)
            .withAuthorisations(Authorisations.of(List.of("F0", "F1", "F2", "F3", "F4", "F5"))
                    .with("F6", Spot.NOW))
            .withCoverage(Coverage.NONE.with(scene.centre.position(), scene.sizeMetres));
    private final AircraftState[] states = Stream.concat(
                    Stream.generate(() -> scene.flying().turnRate(scene.random.nextInt(-1, 2) * 7))
                            .limit(60),
                    Stream.of(new AircraftState(), scene.flying().velocity(Double.NaN, 0, 0)))
            .toArray(AircraftState[]::new);
    private final Set<Status> seen = EnumSet.noneOf(Status.class);
    private int calls;
    private long sink;

    @Test
    void theCheckerAllocatesNothingInAnyStatus() {
        FenceChecker checker =
                new FenceChecker(restricting).margins(3, 2).braking(3, 1).nearestRange(300);
        ConflictList conflicts = new ConflictList(4);
        long bytes = Allocations.bytesOver(2 * states.length, () -> {
            AircraftState state = states[calls % states.length];
            checker.use(calls++ / states.length % 2 == 0 ? restricting : confining);
            read(checker.check(state));
            read(checker.conflicts(state, conflicts));
            sink += checker.isForbidden(state) || conflicts.size() == 0
                    ? 0
                    : conflicts.fenceId(0).length();
        });
        assertThat(bytes).isZero();
        assertThat(seen).containsExactly(Status.values());
    }

    @Test
    void theMonitorAllocatesNothingThroughEventsReturnsAndChangesOfSet() {
        FakeClocks clocks = new FakeClocks();
        MonitorSettings settings = MonitorSettings.builder()
                .safetyLevel(4)
                .horizontalMarginMetres(3)
                .breachAction(Action.RETURN)
                .nearestRangeMetres(300)
                .build();
        FenceMonitor monitor = new FenceMonitor(settings, restricting, clocks, (id, from, to, seconds) -> seen.add(to));
        monitor.home(states[0].latE7(), states[0].lonE7());
        Performance performance = new Performance();
        Intent intent = new Intent();
        FenceSet unconfined = restricting.withKeepIn(false);
        TakeOffConditions conditions = new TakeOffConditions().cellPositionE7(0, 0);
        long bytes = Allocations.bytesOver(2 * states.length, () -> {
            AircraftState state = states[calls % states.length];
            monitor.replace(calls++ / states.length % 2 == 0 ? unconfined : confining);
            monitor.performance(performance.turnRadius(calls % 5 == 0 ? 40 : 0));
            monitor.expect(calls % 3 == 0 ? intent.add(state.latE7(), state.lonE7(), 60) : intent.clear());
            for (int pass = 0; pass < 2; pass++) {
                clocks.advanceMillis(3100);
                read(monitor.update(state.positionE7(state.latE7(), state.lonE7())));
                sink += monitor.safeVelocity(10, -5, 2).isLimited() ? 1 : 0;
            }
            sink += monitor.checkTakeOff(state, conditions).size();
        });
        assertThat(bytes).isZero();
        assertThat(seen).containsExactly(Status.values());
        assertThat(sink).isPositive();
    }

    @Test
    void theSlicedSearchesAmongCrowdedFencesAllocateNothing() {
        Sortie sortie = new Sortie(MonitorSettings.builder(), CrowdedTest.circles(300, FenceKind.NO_FLY));
        FenceSet[] sets = {sortie.monitor.fences(), FenceSet.compile(List.of(CrowdedTest.finelyJoinedHalves()))};
        FenceMonitor monitor = new FenceMonitor(
                MonitorSettings.builder().horizontalMarginMetres(3).build(),
                sets[0],
                sortie.clocks,
                FenceListener.NONE);
        AircraftState state = sortie.state.velocity(10, 0, 0);
        monitor.home(state.latE7() + 100_000, state.lonE7());
        long bytes = Allocations.bytesOver(100, () -> {
            monitor.replace(sets[calls++ / 50 % 2]);
            sortie.clocks.advanceMillis(100);
            Verdict verdict = monitor.update(state.positionE7(state.latE7(), state.lonE7()), Action.RETURN);
            sink += verdict.doubts(Doubt.SEARCH_CUT_SHORT) && monitor.safeVelocity(10, 0, 0) != null ? 1 : 0;
        });
        assertThat(bytes).isZero();
        assertThat(sink).isPositive();
    }

    @Test
    void theMeasureSeesAPlantedAllocation() {
        List<Object> kept = new ArrayList<>(100);
        assertThat(Allocations.bytesOver(10, () -> kept.add(new Object()))).isPositive();
        assertThat(kept).isNotEmpty();
    }

    private void read(Verdict verdict) {
        seen.add(verdict.status());
        boolean named = verdict.fenceId() != null || verdict.fence() != null || verdict.nearestFenceId() != null;
        sink += named || verdict.isLightOn() || verdict.isSoundOn() || verdict.action() == Action.NONE ? 1 : 2;
    }
}
