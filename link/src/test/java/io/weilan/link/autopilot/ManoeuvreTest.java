package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dronefleet.mavlink.common.CommandLong;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot.Manner;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ManoeuvreTest {
    private final List<Outcome> outcomes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "ARDUCOPTER, RETURN, 176, 1, 6, 0",
        "ARDUCOPTER, LAND, 176, 1, 9, 0",
        "ARDUCOPTER, RESUME, 176, 1, 3, 0",
        "ARDUCOPTER, STOP_MOTORS, 185, 1, 0, 0",
        "ARDUPLANE, HOLD, 176, 1, 12, 0",
        "ARDUPLANE, RETURN, 176, 1, 11, 0",
        "ARDUPLANE, LAND, 189, 0, 0, 0",
        "ARDUPLANE, RESUME, 176, 1, 10, 0",
        "QUADPLANE, LAND, 176, 1, 20, 0",
        "PX4, HOLD, 176, 1, 4, 3",
        "PX4, RETURN, 176, 1, 4, 5",
        "PX4, LAND, 176, 1, 4, 6",
        "PX4, RESUME, 176, 1, 4, 4"
    })
    void isSentOnceAndConfirmed(Airframe airframe, Manoeuvre manoeuvre, int id, float p1, float p2, float p3) {
        try (Bench bench = Bench.cruising(airframe, Bench.ACTING)) {
            assertThat(bench.command(manoeuvre)).isEqualTo(Outcome.CONFIRMED);
            bench.run(2);
            assertThat(bench.orders()).singleElement().satisfies(order -> {
                assertThat(order.command().value()).isEqualTo(id);
                assertThat(List.of(order.param1(), order.param2(), order.param3()))
                        .containsExactly(p1, p2, p3);
            });
        }
    }

    @Test
    void holdingACopterSendsBrake() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.ACTING)) {
            assertThat(bench.command(Manoeuvre.HOLD)).isEqualTo(Outcome.CONFIRMED);
            assertThat(bench.orders()).extracting(CommandLong::param2).containsExactly(17f);
        }
    }

    @ParameterizedTest
    @EnumSource
    void goesToAPlace(Airframe airframe) {
        try (Bench bench = Bench.cruising(airframe, Bench.ACTING)) {
            Position target = Wgs84.destination(Bench.HOME, 20, 150);
            bench.autopilot.goTo(target.latE7(), target.lonE7(), 120, outcomes::add);
            bench.run(20);
            assertThat(outcomes).containsExactly(Outcome.CONFIRMED);
            assertThat(bench.craft.position().metresTo(target))
                    .isLessThan(airframe == Airframe.ARDUPLANE || airframe == Airframe.QUADPLANE ? 80 : 2);
            assertThat(bench.autopilot.state().altitudeMetres()).isCloseTo(120, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, 1", "ARDUPLANE, 0", "PX4, 1"})
    void slowingIsConfirmedByTheSpeed(Airframe airframe, float speedType) {
        try (Bench bench = Bench.cruising(airframe, Bench.ACTING.withSlowMetresPerSecond(12))) {
            assertThat(bench.command(Manoeuvre.SLOW_DOWN)).isEqualTo(Outcome.CONFIRMED);
            assertThat(bench.craft.body.speed()).isBetween(12.0, 13.01);
            assertThat(bench.orders().get(0).param1()).isEqualTo(speedType);
        }
    }

    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, false", "ARDUCOPTER, true", "PX4, false"})
    void slowingOutlastsAHoldAndIsTakenDuringOne(Airframe airframe, boolean duringTheHold) {
        try (Bench bench = Bench.cruising(airframe, Bench.ACTING)) {
            for (Manoeuvre manoeuvre : duringTheHold
                    ? List.of(Manoeuvre.HOLD, Manoeuvre.SLOW_DOWN, Manoeuvre.RESUME)
                    : List.of(Manoeuvre.SLOW_DOWN, Manoeuvre.HOLD, Manoeuvre.RESUME)) {
                assertThat(bench.command(manoeuvre)).isEqualTo(Outcome.CONFIRMED);
                bench.run(8);
            }
            assertThat(bench.craft.body.speed()).isCloseTo(5, within(0.1));
        }
    }

    @ParameterizedTest
    @EnumSource
    void stoppingTheMotorsIsConfirmedThoughTheAircraftCallsItselfLanded(Airframe airframe) {
        try (Bench bench = Bench.cruising(airframe, Bench.ACTING)) {
            assertThat(bench.command(Manoeuvre.STOP_MOTORS)).isEqualTo(Outcome.CONFIRMED);
            assertThat(bench.craft.armed).isFalse();
        }
    }

    @Test
    void slowingNeverSpeedsUp() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.ACTING.withSlowMetresPerSecond(30))) {
            bench.command(Manoeuvre.SLOW_DOWN);
            assertThat(bench.orders().get(0).param2()).isEqualTo(20);
        }
    }

    @Test
    void isRepeatedWithARisingConfirmationUntilItGetsThrough() {
        try (Bench bench = Bench.cruising(Airframe.PX4, Bench.ACTING)) {
            bench.craft.manner = Manner.DEAF;
            bench.autopilot.command(Manoeuvre.HOLD, outcomes::add);
            bench.run(0.7);
            bench.craft.manner = Manner.OBEYS;
            bench.run(6);
            assertThat(outcomes).containsExactly(Outcome.CONFIRMED);
            assertThat(bench.orders()).extracting(CommandLong::confirmation).containsExactly(0, 1, 2, 3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DEAF, HOLD, UNANSWERED",
        "REJECTS, HOLD, REJECTED",
        "ACCEPTS_AND_IGNORES, HOLD, NO_EFFECT",
        "ACCEPTS_AND_IGNORES, SLOW_DOWN, NO_EFFECT",
        "REJECTS, LAND, REJECTED"
    })
    void isReportedIfItNeverShows(Manner manner, Manoeuvre manoeuvre, Outcome expected) {
        // A plane's landing sequence has the mode of the mission that it is flying anyway.
        try (Bench bench = Bench.cruising(Airframe.ARDUPLANE, Bench.ACTING)) {
            bench.craft.manner = manner;
            assertThat(bench.command(manoeuvre)).isEqualTo(expected);
            int sent = bench.orders().size();
            bench.run(3);
            assertThat(bench.orders()).hasSize(sent).hasSizeGreaterThan(1);
            assertThat(bench.events).endsWith(manoeuvre + " " + expected);
        }
    }

    @Test
    void isNotRepeatedAgainstThePilot() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.ACTING)) {
            bench.autopilot.command(Manoeuvre.HOLD, outcomes::add);
            bench.craft.mode = Airframe.ARDUCOPTER.manual;
            bench.run(6);
            assertThat(outcomes).containsExactly(Outcome.PILOT_TOOK_OVER);
            assertThat(bench.orders()).hasSize(1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLandingIsNeverReplacedByAHold(Airframe airframe) {
        try (Bench bench = Bench.cruising(airframe, Bench.ACTING)) {
            bench.autopilot.command(Manoeuvre.LAND, outcomes::add);
            assertThat(bench.command(Manoeuvre.HOLD)).isEqualTo(Outcome.LANDING);
            bench.run(3);
            assertThat(outcomes).containsExactly(Outcome.CONFIRMED);
            assertThat(bench.command(Manoeuvre.HOLD)).isEqualTo(Outcome.LANDING);
            assertThat(bench.command(Manoeuvre.RETURN)).isEqualTo(Outcome.LANDING);
            assertThat(bench.orders()).hasSize(1);
        }
    }

    @Test
    void aFailsafeReturnIsNotHeldUp() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.ACTING)) {
            bench.craft.failsafe = true;
            bench.craft.mode = Airframe.ARDUCOPTER.home;
            bench.run(1);
            assertThat(bench.command(Manoeuvre.HOLD)).isEqualTo(Outcome.FAILSAFE);
            assertThat(bench.command(Manoeuvre.LAND)).isEqualTo(Outcome.CONFIRMED);
        }
    }

    @Test
    void aLaterOrderReplacesAnEarlierOneButSlowingDoesNot() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.ACTING)) {
            bench.autopilot.command(Manoeuvre.HOLD, outcomes::add);
            assertThat(bench.command(Manoeuvre.SLOW_DOWN)).isEqualTo(Outcome.BUSY);
            assertThat(bench.command(Manoeuvre.RETURN)).isEqualTo(Outcome.CONFIRMED);
            assertThat(outcomes).containsExactly(Outcome.REPLACED);
        }
    }

    @Test
    void byDefaultNothingIsCommanded() {
        try (Bench bench = Bench.cruising(Airframe.ARDUCOPTER, Bench.WATCHING)) {
            assertThat(bench.command(Manoeuvre.LAND)).isEqualTo(Outcome.WATCHING_ONLY);
            assertThat(bench.orders()).isEmpty();
        }
    }

    @Test
    void nothingIsCommandedOnTheGroundOrUnheard() {
        try (Bench bench = new Bench(Airframe.PX4, Bench.ACTING)) {
            assertThat(bench.command(Manoeuvre.RESUME)).isEqualTo(Outcome.NO_AUTOPILOT);
            bench.craft.armed = true;
            bench.run(2);
            assertThat(bench.command(Manoeuvre.RESUME)).isEqualTo(Outcome.NOT_FLYING);
            assertThat(bench.orders()).isEmpty();
        }
    }
}
