package io.weilan.link.onboard;

import static io.weilan.standin.CloudMessage.AREA_CONTROL;
import static io.weilan.standin.StandInCloud.json;
import static io.weilan.standin.StandInCloud.object;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.fence.Action;
import io.weilan.fence.Status;
import io.weilan.testkit.Await;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class AreaControlTest extends Rig {
    private static final int LAND_NOW = 1;
    private static final int ONE_HOUR = 2;
    private static final int THREE_HOURS = 3;

    @Test
    void landNowLandsWhoeverIsInsideAndRestrictsTheRest() throws IOException {
        startOnline();
        assertThat(outcome(cloud.broadcast(AREA_CONTROL, circle(LAND_NOW, 1000)))
                        .code())
                .isEqualTo(10001);

        assertThat(onboard.update(at(1200).velocity(-10, 0, 0)).status()).isEqualTo(Status.WARNING);
        assertThat(hover(1200).action()).isEqualTo(Action.WARN);
        advance(ofSeconds(1));
        assertThat(hover(990).action()).as("on one wild fix").isEqualTo(Action.HOLD);
        assertThat(stay(990).action()).isEqualTo(Action.LAND);
    }

    @Test
    void anAreaComesIntoForceAtItsDeadlineAndStaysAcrossRestartsUntilCleared() throws IOException {
        startOnline();
        outcome(cloud.broadcast(AREA_CONTROL, circle(THREE_HOURS, 100)));
        advance(ofHours(3).minusSeconds(61));
        assertThat(hover(0).status()).isEqualTo(Status.CLEAR);
        advance(ofSeconds(41));
        assertThat(hover(0).seconds()).isCloseTo(20, within(0.1));

        startOnline();
        advance(ofSeconds(20));
        assertThat(hover(0).status()).isEqualTo(Status.BREACH);

        String id = heard.areas.get(0).area().orElseThrow().id();
        assertThat(onboard.areas()).singleElement().matches(area -> area.id().equals(id));
        assertThat(onboard.clearArea(id)).isTrue();
        assertThat(onboard.clearArea(id)).isFalse();
        start();
        assertThat(hover(0).status()).isEqualTo(Status.CLEAR);
    }

    @Test
    void aReturnIsAdvisedInTimeToLandBeforeTheDeadline() throws IOException {
        startOnline();
        hover(0);
        outcome(cloud.broadcast(AREA_CONTROL, circle(ONE_HOUR, 7000)));
        // Home is in the area. To climb to 120 m, fly there and land takes 260 s, and with the reserves 451 s.
        advance(ofMinutes(60).minusSeconds(453));
        assertThat(hover(1000).action()).isEqualTo(Action.NONE);
        advance(ofSeconds(4));
        assertThat(hover(1000).action()).isEqualTo(Action.RETURN);
        advance(ofSeconds(1));
        assertThat(stay(7100).action()).isEqualTo(Action.NONE);
    }

    @Test
    void anOrderToLeaveIsObeyedAlsoWhenBreachesOnlyWarn() throws IOException {
        set(Settings.BREACH_ACTION, Action.WARN);
        startOnline();
        hover(0);
        outcome(cloud.broadcast(AREA_CONTROL, circle(ONE_HOUR, 7000)));
        advance(ofMinutes(55));
        assertThat(stay(1000).action()).isEqualTo(Action.RETURN);
    }

    @Test
    void itHoldsWhenRetainedLateAndForAnotherAircraftAndIsHeardOnce() throws IOException {
        String order = message(
                AREA_CONTROL,
                5,
                circle(ONE_HOUR, 500).put("regno", "UAS00000001").toString());
        retain(cloud.downTopic(regno), order);
        clocks.advanceNanos(ofHours(2).toNanos());
        startOnline();
        awaitReceived(AREA_CONTROL + 10_000, 1);
        assertThat(hover(0).status()).isEqualTo(Status.BREACH);

        startOnline();
        awaitReceived(AREA_CONTROL + 10_000, 2);
        roundTrip();
        assertThat(heard.areas).extracting(AreaControl::order).containsExactly(AreaControl.Order.LEAVE_IN_ONE_HOUR);
    }

    @Test
    void aRepeatedOrderDoesNotPutTheDeadlineOff() throws IOException {
        startOnline();
        outcome(cloud.broadcast(AREA_CONTROL, circle(ONE_HOUR, 500)));
        advance(ofMinutes(30));
        outcome(cloud.broadcast(AREA_CONTROL, circle(ONE_HOUR, 500)));
        advance(ofMinutes(30));
        assertThat(hover(0).status()).isEqualTo(Status.BREACH);
    }

    @Test
    void anAreaMayHaveAFencesShape() throws IOException {
        startOnline();
        ObjectNode order = object().put("cmd", LAND_NOW).put("areaType", 1).set("space", json("""
                {"fence_type":1,"spatial":{"shape":{"bottom":[{"lng":1199900000,"lat":299900000},
                 {"lng":1200100000,"lat":299900000},{"lng":1200000000,"lat":300100000}]}}}"""));
        outcome(cloud.broadcast(AREA_CONTROL, order));
        assertThat(hover(2000).status()).isEqualTo(Status.CLEAR);
        assertThat(hover(0).status()).isEqualTo(Status.BREACH);
    }

    @Test
    void reservedOrdersAreOnlyPassedOnAndTypeThreeIsACommand() throws IOException {
        startOnline();
        outcome(cloud.broadcast(AREA_CONTROL, circle(4, 500)));
        outcome(cloud.send(regno, AREA_CONTROL, object().put("cmd", ONE_HOUR).put("areaType", 3)));

        assertThat(heard.areas).extracting(AreaControl::order).containsExactly(AreaControl.Order.RESERVED_4);
        assertThat(onboard.fences().size()).isZero();
        assertThat(heard.commands).extracting(ControlCommand::type).containsExactly(ControlCommand.Type.LEAVE);
        assertThat(heard.commands.get(0).timeLimit()).contains(ofHours(1));
    }

    @Test
    void anAreaThatCannotBeReadIsRefusedAndTheIntegratorIsTold() throws IOException {
        startOnline();
        assertThat(outcome(cloud.broadcast(AREA_CONTROL, circle(LAND_NOW, -5))).code())
                .isEqualTo(10006);
        Await.until("it is heard", () -> !heard.fenceRefusals.isEmpty());
        assertThat(heard.fenceRefusals.get(0)).contains("radius");
    }

    private static ObjectNode circle(int order, int radiusMetres) {
        return object().put("cmd", order)
                .put("areaType", 2)
                .put("lng", HOME.lonE7())
                .put("lat", HOME.latE7())
                .put("areaRadius", 100 * radiusMetres);
    }
}
