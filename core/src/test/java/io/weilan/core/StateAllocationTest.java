package io.weilan.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.Allocations;
import org.junit.jupiter.api.Test;

class StateAllocationTest {
    volatile Object sink;
    volatile double number;

    @Test
    void theMeterSeesAPlantedAllocation() {
        assertThat(Allocations.bytesOver(1000, () -> sink = new byte[1])).isGreaterThanOrEqualTo(16_000);
    }

    @Test
    void fillingAStateAndMeasuringAllocateNothing() {
        AircraftState state = new AircraftState();
        AircraftState copy = new AircraftState();
        assertThat(Allocations.bytesOver(1000, () -> {
                    state.time(1).positionDegrees(30, 120).height(5).velocity(1, 2, 3);
                    copy.copyFrom(state);
                    number = Wgs84.distanceMetres(30, 120, 31, 121) + Wgs84.bearingDegrees(30, 120, 31, 121);
                }))
                .isZero();
    }
}
