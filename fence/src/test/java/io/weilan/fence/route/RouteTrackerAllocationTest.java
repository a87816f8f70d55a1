package io.weilan.fence.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import io.weilan.testkit.Allocations;
import org.junit.jupiter.api.Test;

class RouteTrackerAllocationTest {
    private double sum;

    @Test
    void followingDriftingOutsideAndUnknownAllocateNothing() {
        Field field = Field.HANGZHOU;
        RouteTracker tracker = new RouteTracker(field.area(0, 0, 60, 1000, 0, 80, 1000, 1000, 60));
        AircraftState[] states = {
            field.state(0, 0, -1).velocity(0, 0, 2),
            field.state(995, 3, 80).velocity(7, 7, 0),
            field.state(500, 12, 70).velocity(10, 2, 0),
            field.state(500, 90, 70),
            new AircraftState()
        };
        long bytes = Allocations.bytesOver(200, () -> {
            for (AircraftState state : states) {
                tracker.update(state);
                sum += tracker.progressPercent() + tracker.leg().number();
            }
        });
        assertThat(bytes).isZero();
        assertThat(sum).isPositive();
    }
}
