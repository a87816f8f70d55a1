package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Wgs84;
import io.weilan.fence.Action;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.autopilot.Airframe;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What went wrong on a real autopilot, on a stand-in that has been taught to behave the same way. */
class StayingOutTest extends FlightBase {
    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, 5", "ARDUCOPTER, 15", "PX4, 10", "ARDUPLANE, 20"})
    void aMissionIsStoppedHoweverOftenItIsResumed(Airframe airframe, double speed) throws IOException {
        start(airframe, Bench.ACTING, AHEAD);
        setMission(1100, 0);
        cruiseFrom(700 - 20 * speed, speed);
        run(25);
        repeat(10, 7, () -> craft.mode = airframe.mission);
        repeat(20, 1, () -> craft.mode = airframe.mission);
        run(10);
        assertThat(furthestNorth).isBetween(500.0, 699.0);
    }

    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, 1", "ARDUCOPTER, 6", "PX4, 2"})
    void aStickIsStoppedEachTimeAndMayFlyAway(Airframe airframe, double everySeconds) throws IOException {
        start(airframe, Bench.ACTING, AHEAD);
        cruiseFrom(600, 10);
        repeat(25, everySeconds, () -> craft.mode = airframe.manual);
        assertThat(furthestNorth).isBetween(670.0, 700.0);
        run(5);
        craft.head(180, 10);
        craft.mode = airframe.manual;
        int sent = bench.orders().size();
        run(10);
        assertThat(bench.orders()).hasSize(sent);
        assertThat(craft.body.north).isLessThan(640);
    }

    @ParameterizedTest
    @EnumSource(names = {"ARDUCOPTER", "PX4"})
    void aGroundStationThatInsistsIsStoppedEachTime(Airframe airframe) throws IOException {
        start(airframe, Bench.ACTING, AHEAD);
        cruiseFrom(600, 10);
        repeat(60, 1, () -> craft.guideTo(craft.at(900, 0)));
        assertThat(furthestNorth).isBetween(670.0, 700.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ANGLE_MAX=2000 PSC_JERK_XY=1", "ANGLE_MAX=NaN PSC_JERK_XY=NaN ATC_ANGLE_MAX=20 PSC_NE_JERK=1"})
    void aSluggishTuneIsReadUnderItsOldAndNewNames(String tune) throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        craft.parameters.set(tune);
        cruiseFrom(400, 15);
        run(35);
        assertThat(furthestNorth).isBetween(650.0, 697.0);
    }

    @Test
    void aStreamOfVelocitiesIsNotHandedTheAircraftAndEndsInAReturn() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        craft.streamedMetresPerSecond = 10;
        cruiseFrom(600, 10);
        repeat(20, 5, () -> craft.mode = craft.airframe.guided);
        assertThat(furthestNorth).isBetween(670.0, 699.0);
        assertThat(bench.events).contains("RETURN CONFIRMED").noneMatch(event -> event.startsWith("GO_TO"));
    }

    @Test
    void px4IsHeldEarlierWhileItLagsBehindItsSetpoint() throws IOException {
        start(Airframe.PX4, Bench.ACTING, AHEAD);
        craft.headWindMetresPerSecond = 9;
        cruiseFrom(550, 10);
        run(25);
        assertThat(furthestNorth).isBetween(660.0, 698.0);
    }

    @Test
    void aStricterSettingWinsOverTheParameters() throws IOException {
        builder.set(Settings.REACTION_SECONDS, 8.0);
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        cruiseFrom(500, 10);
        run(25);
        assertThat(furthestNorth).isBetween(600.0, 640.0);
    }

    @ParameterizedTest
    @CsvSource({"0, 15", "-30, 0"})
    void aGpsJumpNeitherBlindsItNorLetsItIn(double north, double east) throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        setMission(1100, 0);
        cruiseFrom(590, 10);
        run(5);
        craft.jumpGps(north, east);
        run(25);
        repeat(12, 5, () -> craft.mode = craft.airframe.mission);
        assertThat(furthestNorth).isBetween(650.0, 699.0);
        assertThat(bench.texts()).containsOnlyOnce("Fences are being checked");
    }

    @Test
    void aLostFixIsHeldShort() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        cruiseFrom(560, 10);
        run(5);
        craft.hasFix = false;
        run(20);
        assertThat(furthestNorth).isBetween(620.0, 697.0);
    }

    @Test
    void theScreenSaysWhatHoldsItAndWhichWayIsFree() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        cruiseFrom(600, 10);
        run(40);
        assertThat(bench.texts()).endsWith("Held, free way S, by airport", "Held, free way S, by airport");
        assertThat(bench.texts()).noneMatch(line -> line.contains("clear"));
    }

    @Test
    void insideAZoneItFliesTheWayOutAgainIfThePilotOnlyHovers() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING);
        cruiseFrom(740, 0);
        run(3);
        appear(AHEAD);
        run(3);
        assertThat(bench.texts()).anyMatch(line -> line.matches("Flying 4\\d m S, away from airport"));
        assertThat(bench.orders())
                .as("the nose keeps its direction")
                .anyMatch(order -> order.command().value() == 115 && order.param1() == 0 && order.param4() == 1);
        craft.mode = craft.airframe.manual;
        run(35);
        assertThat(craft.body.north).isBetween(690.0, 698.0);
        assertThat(craft.mode).isEqualTo(craft.airframe.hold);
    }

    @ParameterizedTest
    @CsvSource({"RTL_ALT=1500, true", "RTL_ALT=6000, false", "RTL_ALT=NaN RTL_ALT_M=60, false"})
    void aReturnIsFlownOnlyIfItsClimbIsFree(String parameters, boolean returns) throws IOException {
        builder.set(Settings.BREACH_ACTION, Action.RETURN);
        start(Airframe.ARDUCOPTER, Bench.ACTING);
        craft.parameters.set(parameters);
        cruiseFrom(720, 0);
        run(5);
        appear(AHEAD, above(30, Bench.zone("floor", 720, 100)));
        run(25);
        assertThat(craft.body.north).isLessThan(698);
        assertThat(craft.body.height).isLessThan(21);
        assertThat(bench.events.contains("RETURN CONFIRMED")).isEqualTo(returns);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHoldThatNobodyEndsBecomesAFlightHome(boolean zoneOnTheWay) throws IOException {
        Position between = Wgs84.destination(Bench.HOME, 0, 550);
        Fence other = Fence.noFly("between", Sector.circle(between, 40));
        start(
                Airframe.ARDUCOPTER,
                Bench.ACTING.withHoldLimit(Duration.ofSeconds(20)),
                zoneOnTheWay ? new Fence[] {AHEAD, other} : new Fence[] {AHEAD});
        cruiseFrom(620, 10);
        run(20);
        assertThat(craft.mode).isEqualTo(craft.airframe.hold);
        assertThat(bench.runUntil(150, () -> {
                    assertThat(!zoneOnTheWay || craft.position().metresTo(between) > 42)
                            .isTrue();
                    return craft.mode == craft.airframe.home && craft.position().metresTo(Bench.HOME) < 5;
                }))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, true", "ARDUCOPTER, false", "PX4, true"})
    void onlyAReturnThatAFailsafeBeganMayCrossAZone(Airframe airframe, boolean byFailsafe) throws IOException {
        start(airframe, Bench.ACTING, Bench.zone("between", 200, 40));
        cruiseFrom(300, 0);
        run(3);
        craft.triggerFailsafe("Battery", false);
        run(3);
        if (byFailsafe) {
            craft.triggerFailsafe("Battery", true);
        }
        craft.mode = airframe.home;
        run(30);
        assertThat(craft.body.north < 240).isEqualTo(byFailsafe);
    }

    @ParameterizedTest
    @CsvSource({"0, 19", "1, 15"})
    void aHoveringQuadPlaneIsHeldOnItsRotors(int guidedMode, long mode) throws IOException {
        start(Airframe.QUADPLANE, Bench.ACTING, AHEAD);
        craft.parameters.set("Q_GUIDED_MODE=" + guidedMode);
        craft.hovering = true;
        run(4);
        cruiseFrom(640, 5);
        run(30);
        assertThat(craft.mode).isEqualTo(mode);
        assertThat(craft.body.speed()).isLessThan(0.1);
        assertThat(furthestNorth).isBetween(670.0, 698.0);
    }

    @Test
    void aForbiddenTakeOffIsLandedAgainWhenThePilotSwitchesBack() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, Bench.zone("over", 0, 300));
        run(4);
        craft.takeOff(30);
        craft.body.height = 15;
        repeat(3, 1, () -> craft.mode = craft.airframe.manual);
        run(10);
        assertThat(craft.armed).isFalse();
        assertThat(bench.events).doesNotContain("HOLD CONFIRMED");
    }

    @ParameterizedTest
    @CsvSource({"0, true, 1", "800, true, 2", "0, false, 3"})
    void theArmingScriptIsToldTheResultEachSecond(double north, boolean fix, int value) throws IOException {
        start(Airframe.ARDUCOPTER, Bench.WATCHING, AHEAD);
        craft.body.north = north;
        craft.hasFix = fix;
        run(3);
        craft.received().clear();
        run(6);
        assertThat(craft.received(io.dronefleet.mavlink.common.NamedValueInt.class))
                .hasSizeBetween(5, 6)
                .allMatch(sent -> sent.name().equals("WEILAN") && sent.value() == value);
    }

    @Test
    void theEmergencySwitchCountsOnlyWhenThrownAndIsJournalled() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING.withOverrideChannel(7), AHEAD);
        craft.switchMicros = 2000;
        cruiseFrom(600, 10);
        run(20);
        assertThat(craft.mode).as("the switch was left high").isEqualTo(craft.airframe.hold);
        craft.switchMicros = 1000;
        run(1);
        craft.switchMicros = 2000;
        run(1);
        craft.mode = craft.airframe.manual;
        run(6);
        assertThat(craft.body.north).isGreaterThan(720);
        craft.switchMicros = 0;
        run(50);
        assertThat(craft.body.north).as("the radio was lost").isLessThan(698);
        bench.close();
        companion.close();
        StringBuilder stored = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                stored.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        assertThat(stored).containsSubsequence("emergency override on", "inside airport", "emergency override off");
    }
}
