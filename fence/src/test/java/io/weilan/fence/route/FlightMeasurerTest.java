package io.weilan.fence.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Wgs84;
import io.weilan.fence.route.Measurement.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlightMeasurerTest {
    private static final Field FIELD = Field.HANGZHOU;
    private static final double[] POINTS = {0, 0, 60, 600, 0, 60, 600, 600, 60};

    private FlightMeasurer measurer = new FlightMeasurer(FIELD.route(POINTS), 2000);
    private long millis;

    private void add(AircraftState state) {
        millis += 100;
        measurer.add(millis, state);
    }

    private Measurement of(Criterion criterion) {
        return measurer.results().stream()
                .filter(m -> m.criterion() == criterion)
                .findFirst()
                .orElseThrow();
    }

    private List<Criterion> all(Result result) {
        return measurer.results().stream()
                .filter(m -> m.result() == result)
                .map(Measurement::criterion)
                .toList();
    }

    private void fly(double... points) {
        for (AircraftState state : FIELD.fly(2, points)) {
            state.telemetry()
                    .headingDegrees(Wgs84.courseDegrees(state.northMetresPerSecond(), state.eastMetresPerSecond()));
            add(state);
        }
    }

    @Test
    void aGoodFlightMeetsAllThatItFlew() {
        fly(POINTS);
        assertThat(all(Result.MISSED)).isEmpty();
        assertThat(all(Result.NOT_FLOWN)).containsExactly(Criterion.HOVER_POSITION, Criterion.HOVER_HEIGHT);
    }

    @Test
    void anEmptyLogFlewNothing() {
        add(FIELD.state(0, 0, 0));
        assertThat(all(Result.NOT_FLOWN)).containsExactly(Criterion.values());
    }

    @Test
    void aFlightBesideTheRouteMissesCrossTrackAndLandingOnly() {
        fly(0, 0, 60, 600, 0, 60, 607, 600, 60);
        assertThat(all(Result.MISSED))
                .containsExactly(
                        Criterion.STRAIGHT_CROSS_TRACK, Criterion.LONG_RANGE_CROSS_TRACK, Criterion.LANDING_POINT);
        assertThat(of(Criterion.LANDING_POINT).worst()).isCloseTo(7, within(0.2));
    }

    @Test
    void longRangeNeedsSixtyPercentOfTheRange() {
        measurer = new FlightMeasurer(FIELD.route(POINTS), 2300);
        fly(POINTS);
        assertThat(of(Criterion.LONG_RANGE_HEIGHT).result()).isEqualTo(Result.NOT_FLOWN);
    }

    @Test
    void heightHeadingAndSpeedAreEachJudgedInTheirPlace() {
        AircraftState leaving = FIELD.state(30, 0, 60).velocity(5, 0, 0);
        leaving.telemetry().headingDegrees(354);
        add(leaving);
        add(FIELD.state(300, 0, 65).velocity(12.5, 0, 0));
        add(FIELD.state(595, 0, 54).velocity(3, 0, 0));
        assertThat(all(Result.MISSED))
                .containsExactly(Criterion.TURN_HEIGHT, Criterion.TAKE_OFF_HEADING, Criterion.SPEED);
        assertThat(of(Criterion.SPEED)).isEqualTo(new Measurement(Criterion.SPEED, 25, 200));
        assertThat(of(Criterion.STRAIGHT_HEIGHT).result()).isEqualTo(Result.MET);
        assertThat(of(Criterion.LANDING_POINT).result()).isEqualTo(Result.NOT_FLOWN);
    }

    @Test
    void aWanderingHoverMissesAndTheSlowDescentAfterItDoesNotCount() {
        for (double t = 0; t < 31.4; t += 0.1) {
            add(FIELD.state(0, 1.5 - 1.5 * Math.cos(t), 60).velocity(0, 1.5 * Math.sin(t), 0));
        }
        for (double t = 0; t < 60; t += 0.1) {
            add(FIELD.state(0, 0, 60 - t / 2).velocity(0, 0, -0.5));
        }
        assertThat(of(Criterion.HOVER_POSITION).worst()).isCloseTo(3, within(0.02));
        assertThat(of(Criterion.HOVER_HEIGHT).worst()).isZero();
    }

    @Test
    void aFlightSomewhereElseDoesNotPass() {
        add(FIELD.state(-900, -900, 30).velocity(5, 0, 0));
        assertThat(of(Criterion.STRAIGHT_CROSS_TRACK).result()).isEqualTo(Result.MISSED);
    }
}
