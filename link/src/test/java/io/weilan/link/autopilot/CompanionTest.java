package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import io.dronefleet.mavlink.common.CommandAck;
import io.weilan.fence.Action;
import io.weilan.fence.Status;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot.Manner;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompanionTest extends FlightBase {
    @ParameterizedTest
    @EnumSource
    void flownAtAFenceAt20MetresASecondItStopsOutside(Airframe airframe) throws IOException {
        start(airframe, Bench.ACTING, AHEAD);
        craft.cruise(60, 0, 20);
        run(70);
        assertThat(furthestNorth)
                .isBetween(airframe == Airframe.ARDUCOPTER || airframe == Airframe.PX4 ? 640.0 : 550.0, 697.0);
        assertThat(craft.mode).isEqualTo(airframe.hold);
        assertThat(bench.events).contains("HOLD CONFIRMED");
        assertThat(bench.texts()).noneMatch(line -> line.contains("BREACH"));
    }

    @Test
    void byDefaultItOnlyTellsThePilotOfEachAlert() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.WATCHING, AHEAD);
        craft.cruise(60, 0, 20);
        bench.run(75);
        assertThat(bench.orders()).isEmpty();
        assertThat(bench.texts())
                .map(line -> line.replaceAll("\\d+", "N"))
                .containsSubsequence(
                        "Fence in N s: airport",
                        "Fence in N s: airport",
                        "Pilot action needed: HOLD",
                        "Fence BREACH: airport",
                        "Fence clear: airport")
                .containsOnlyOnce("Pilot action needed: HOLD");
    }

    @ParameterizedTest
    @EnumSource(names = {"HOLD", "RETURN", "LAND"})
    void aBreachDrawsItsActionAndThePilotMayFlyBackOut(Action action) throws IOException {
        builder.set(Settings.BREACH_ACTION, action);
        startInside();
        assertThat(bench.events).contains(action + " CONFIRMED");
        int sent = bench.orders().size();
        craft.mode = craft.airframe.manual;
        craft.head(180, 15);
        assertThat(bench.runUntil(60, () -> companion.verdict().status() == Status.CLEAR))
                .isTrue();
        assertThat(bench.orders()).hasSize(sent);
        assertThat(craft.mode).isEqualTo(craft.airframe.manual);
    }

    @Test
    void aPilotWhoFliesDeeperIsStoppedAgain() throws IOException {
        startInside();
        craft.head(0, 15);
        repeat(4, 3, () -> craft.mode = craft.airframe.manual);
        assertThat(furthestNorth).isLessThan(815);
    }

    @Test
    void aLandingInABreachIsLeftAloneUntilItIsBrokenOff() throws IOException {
        start(Airframe.PX4, Bench.ACTING, AHEAD);
        craft.cruise(60, 0, 0);
        craft.body.north = 800;
        craft.mode = Airframe.PX4.land;
        bench.run(5);
        assertThat(bench.orders()).isEmpty();
        assertThat(bench.texts()).containsOnlyOnce("No HOLD: the aircraft is landing");
        craft.mode = Airframe.PX4.mission;
        bench.run(3);
        assertThat(craft.mode).isEqualTo(Airframe.PX4.hold);
    }

    @Test
    void adviceThatGoesUnansweredIsReportedAndTriedAgain() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        craft.cruise(60, 0, 0);
        craft.body.north = 800;
        craft.manner = Manner.DEAF;
        bench.run(8);
        assertThat(bench.texts()).contains("No HOLD: the autopilot did not answer");
        craft.manner = Manner.OBEYS;
        bench.run(2);
        assertThat(bench.events).containsSubsequence("HOLD UNANSWERED", "HOLD CONFIRMED");
    }

    @Test
    void afterARebootItStillStopsTheAircraft() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        bench.run(10);
        bench.unplugged = true;
        bench.run(8);
        assertThat(companion.verdict().status()).isEqualTo(Status.UNKNOWN);
        craft.reboot();
        bench.unplugged = false;
        bench.run(3);
        craft.cruise(60, 0, 20);
        bench.run(45);
        assertThat(bench.events).containsSubsequence("silent", "reboot", "HOLD CONFIRMED");
        assertThat(craft.body.north).isBetween(600.0, 695.0);
    }

    @ParameterizedTest
    @CsvSource({
        "0, true, 0, 0, Take-off check passed",
        "800, true, 2, 4, No take-off: inside a restriction",
        "0, false, 2, 0, No take-off: there is no position"
    })
    void px4sArmRequestIsAnsweredFromTheTakeOffCheck(double north, boolean fix, int result, int reason, String line)
            throws IOException {
        start(Airframe.PX4, Bench.WATCHING, AHEAD);
        craft.body.north = north;
        craft.hasFix = fix;
        bench.run(2);
        craft.askToArm(1);
        bench.run(1);
        assertThat(craft.received(CommandAck.class)).hasSize(2).allSatisfy(answer -> {
            assertThat(answer.result().value()).isEqualTo(result);
            assertThat(answer.progress()).isEqualTo(reason);
        });
        assertThat(bench.texts()).contains(line);
    }

    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, true, false", "ARDUCOPTER, false, true", "ARDUPLANE, false, false"})
    void aCopterThatTakesOffAgainstTheCheckIsLanded(Airframe airframe, boolean exempt, boolean landed)
            throws IOException {
        builder.set(Settings.EXEMPT, exempt);
        start(airframe, Bench.ACTING, AHEAD);
        bench.run(4);
        craft.takeOff(30);
        bench.run(15);
        assertThat(craft.body.height == 0).isEqualTo(landed);
        assertThat(bench.orders()).hasSize(landed ? 1 : 0);
        assertThat(bench.texts().contains("No take-off: the cloud has not verified access"))
                .isEqualTo(!exempt);
    }

    @Test
    void passesOnEveryKindOfEvent() {
        assertThat(Arrays.stream(EventRelay.class.getDeclaredMethods()).map(Method::getName))
                .containsAll(Arrays.stream(OnboardListener.class.getMethods())
                        .filter(method -> !Modifier.isStatic(method.getModifiers()))
                        .map(Method::getName)
                        .toList());
    }

    /** The process starts with the aircraft in the air, so only the autopilot can say where home is. */
    private void startInside() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        craft.cruise(60, 0, 0);
        craft.body.north = 400;
        bench.run(2);
        craft.body.north = 800;
        bench.run(2);
    }
}
