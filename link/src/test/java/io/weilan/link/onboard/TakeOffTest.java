package io.weilan.link.onboard;

import static io.weilan.fence.TakeOffReason.ACCESS_NOT_VERIFIED;
import static io.weilan.fence.TakeOffReason.FENCES_NOT_UPDATED;
import static io.weilan.fence.TakeOffReason.FENCES_TOO_OLD;
import static io.weilan.fence.TakeOffReason.FORBIDDEN_BY_CLOUD;
import static io.weilan.fence.TakeOffReason.NOT_AUTHORISED_ONLINE;
import static io.weilan.fence.TakeOffReason.NO_CELL_POSITION;
import static io.weilan.fence.TakeOffReason.POSITIONS_DISAGREE;
import static io.weilan.standin.CloudMessage.ACCESS_CHECK;
import static io.weilan.standin.CloudMessage.LAUNCH;
import static io.weilan.standin.StandInCloud.json;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.Fence;
import io.weilan.core.Flag;
import io.weilan.core.Sector;
import io.weilan.fence.FenceSet;
import io.weilan.fence.TakeOffReason;
import io.weilan.standin.Answer;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TakeOffTest extends Rig {
    private static final LaunchRequest REQUEST = new LaunchRequest("PLAN-1", List.of("A1", "A2"), List.of("UAS2"));

    @BeforeEach
    void enableUpdates() {
        set(Settings.FENCE_UPDATES, true);
        fences = FenceSet.compile(List.of(Fence.noFly("local", Sector.circle(north(3000), 100))));
    }

    @Test
    void accessAndFencesAreCheckedAgainAfterEachLanding() throws IOException {
        startCleared();
        state.telemetry().airborne(Flag.YES);
        hover(0);
        cloud.answer(ACCESS_CHECK, request -> Answer.SILENCE);
        state.telemetry().airborne(Flag.NO);
        hover(0);
        assertThat(reasons()).containsExactlyInAnyOrder(ACCESS_NOT_VERIFIED, FENCES_NOT_UPDATED);

        publish(message(60_001, awaitReceived(ACCESS_CHECK, 2).number(), "{}"));
        awaitCount(Counter.FENCE_UPDATES, 2);
        assertThat(reasons()).isEmpty();
    }

    @Test
    void aRefusedAccessCheckStandsInTheWay() throws IOException {
        startCleared();
        cloud.answer(ACCESS_CHECK, request -> Answer.of(10007, "unknown"));
        onboard.prepareTakeOff();
        awaitLink(LinkState.REFUSED);
        assertThat(reasons()).contains(ACCESS_NOT_VERIFIED);
    }

    @Test
    void anExemptAircraftNeedsNoCloudButItsFencesAge() throws IOException {
        startCleared();
        set(Settings.BROKER, "");
        set(Settings.EXEMPT, true);
        start();
        assertThat(reasons()).isEmpty();
        clocks.advanceNanos(ofDays(31).toNanos());
        assertThat(reasons()).containsExactly(FENCES_TOO_OLD);
    }

    @Test
    void aBanOnTakeOffOutlastsARestartUntilItIsLifted() throws IOException {
        startCleared();
        outcome(cloud.command(regno, 9));
        startOnline();
        assertThat(reasons()).contains(FORBIDDEN_BY_CLOUD);
        outcome(cloud.command(regno, 10));
        assertThat(reasons()).doesNotContain(FORBIDDEN_BY_CLOUD);
    }

    @Test
    void levelThreeNeedsALaunchAuthorisationForEachFlight() throws IOException {
        set(Settings.SAFETY_LEVEL, 3);
        set(Settings.OPERATION_TYPE, "B");
        set(Settings.CONTROLLER_SERIAL_NUMBER, "fc");
        set(Settings.DEVICE_ID, "v");
        set(Settings.PRODUCTION_ID, "p");
        set(Settings.COMMUNICATION_ID, "c");
        startCleared();
        assertThat(reasons()).containsExactly(NOT_AUTHORISED_ONLINE);

        assertThat(outcome(onboard.requestLaunch(REQUEST)).code()).isEqualTo(Reply.SUCCESS);
        assertThat(reasons()).isEmpty();
        assertThat(received(LAUNCH).get(0).data()).isEqualTo(json("""
                {"regno":"%1$s","planNo":"PLAN-1","uavRegNos":["%1$s","UAS2"],"airspaceNos":["A1","A2"],
                 "UALoc":["120.0000000","30.0000000"],"operationType":"B","vin":"v","pvin":"p","fcsn":"fc","cid":"c"}""".formatted(regno)));

        onboard.endFlight();
        assertThat(reasons()).contains(NOT_AUTHORISED_ONLINE);
        outcome(onboard.requestLaunch(REQUEST));
        advance(Settings.LAUNCH_VALIDITY.defaultValue());
        assertThat(reasons()).contains(NOT_AUTHORISED_ONLINE);
    }

    @Test
    void onlyAnExplicitSuccessAuthorisesALaunch() throws IOException {
        set(Settings.SAFETY_LEVEL, 3);
        set(Settings.REQUEST_TIMEOUT, ofSeconds(5));
        cloud.answer(LAUNCH, request -> Answer.SILENCE);
        startCleared();
        CompletableFuture<Reply> codeless = onboard.requestLaunch(REQUEST);
        publish(message(60_011, awaitReceived(LAUNCH, 1).number(), "{}"));
        assertThat(outcome(codeless).code()).isEqualTo(Reply.NO_CODE);
        assertThat(reasons()).containsExactly(NOT_AUTHORISED_ONLINE);

        CompletableFuture<Reply> unanswered = onboard.requestLaunch(REQUEST);
        awaitReceived(LAUNCH, 2);
        advance(ofSeconds(15));
        assertThatThrownBy(() -> outcome(unanswered)).hasCauseInstanceOf(TimeoutException.class);
    }

    @Test
    void levelFourComparesTheCellNetworksPosition() throws IOException {
        set(Settings.SAFETY_LEVEL, 4);
        startCleared();
        outcome(onboard.requestLaunch(REQUEST));
        assertThat(reasons()).containsExactly(NO_CELL_POSITION);
        onboard.cellPosition(north(9000));
        assertThat(reasons()).containsExactly(POSITIONS_DISAGREE);
        onboard.cellPosition(north(900));
        assertThat(reasons()).isEmpty();
    }

    private void startCleared() throws IOException {
        startOnline();
        hover(0);
        awaitCount(Counter.FENCE_UPDATES, 1);
    }

    private Set<TakeOffReason> reasons() {
        return onboard.checkTakeOff(at(0));
    }
}
