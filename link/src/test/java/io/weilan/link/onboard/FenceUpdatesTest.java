package io.weilan.link.onboard;

import static io.weilan.standin.CloudMessage.FENCE_UPDATE;
import static io.weilan.standin.StandInCloud.json;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.standin.Answer;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FenceUpdatesTest extends Rig {
    @BeforeEach
    void enableUpdates() {
        set(Settings.FENCE_UPDATES, true);
        fences = FenceSet.compile(List.of(Fence.noFly("local", Sector.circle(north(-3000), 100))));
    }

    @Test
    void changesAndDeletionsMergeBesideTheLocalFencesAndSurviveARestart() throws IOException {
        offer(7, circle("a", 1000), circle("b", 2000));
        startOnline();
        hover(0);
        awaitCount(Counter.FENCE_UPDATES, 1);
        JsonNode first = received(FENCE_UPDATE).get(0).data();
        assertThat(first.get("version").asText()).isEqualTo("0");
        assertThat(first.at("/pos/lat").asInt()).isEqualTo(HOME.latE7());
        assertThat(ids()).containsExactlyInAnyOrder("local", "a", "b");

        offer(8, circle("a", 4000), "{\"fance_num\":\"b\",\"delflag\":1}");
        advance(ofMinutes(5));
        awaitCount(Counter.FENCE_UPDATES, 2);
        assertThat(received(FENCE_UPDATE).get(1).data().get("version").asText()).isEqualTo("7");
        String digest = onboard.fences().digest();

        set(Settings.BROKER, "");
        start();
        assertThat(ids()).containsExactlyInAnyOrder("local", "a");
        assertThat(onboard.fences().digest()).isEqualTo(digest);
        assertThat(onboard.fences().version()).isEqualTo(8);
        assertThat(hover(1000).status()).isEqualTo(Status.CLEAR);
        assertThat(hover(4000).status()).isEqualTo(Status.BREACH);
    }

    @Test
    void anUpdateIsAskedForByPeriodByDistanceFlownAndBeforeTakeOff() throws IOException {
        startOnline();
        hover(0);
        awaitCount(Counter.FENCE_UPDATES, 1);
        advance(ofMinutes(5).minusSeconds(1));
        roundTrip();
        assertThat(received(FENCE_UPDATE)).hasSize(1);
        advance(ofSeconds(1));
        awaitCount(Counter.FENCE_UPDATES, 2);

        for (int metres : new int[] {2400, 0}) {
            hover(metres);
            advance(ofSeconds(1));
        }
        roundTrip();
        assertThat(received(FENCE_UPDATE)).hasSize(2);
        hover(300);
        advance(ofSeconds(1));
        awaitCount(Counter.FENCE_UPDATES, 3);

        onboard.prepareTakeOff();
        awaitCount(Counter.FENCE_UPDATES, 4);
    }

    @Test
    void beyondTheDiscsHeldAVerdictIsFlaggedAndEverythingIsAskedFor() throws IOException {
        fences = FenceSet.EMPTY;
        offer(3, circle("a", 1000));
        startOnline();
        hover(0);
        awaitCount(Counter.FENCE_UPDATES, 1);
        cloud.answer(FENCE_UPDATE, request -> Answer.SILENCE);
        assertThat(hover(0).outsideCoverage()).isFalse();
        assertThat(hover(80_000).outsideCoverage()).isTrue();
        advance(ofSeconds(1));
        assertThat(awaitReceived(FENCE_UPDATE, 2).data().get("version").asText())
                .isEqualTo("0");
    }

    @Test
    void aBadAnOlderARefusedAndAnUnansweredUpdateEachKeepTheOldSetAndSaySo() throws IOException {
        offer(7, circle("a", 1000));
        startOnline();
        hover(0);
        awaitCount(Counter.FENCE_UPDATES, 1);
        String digest = onboard.fences().digest();

        offer(8, circle("b", 2000), circle("c", 3000).replace("10000,", "-1,"));
        assertNextUpdateFails("radius");
        offer(6, circle("b", 2000));
        assertNextUpdateFails("6");
        cloud.answer(FENCE_UPDATE, request -> Answer.of(10002, "out of order"));
        assertNextUpdateFails("10002");
        cloud.answer(FENCE_UPDATE, request -> Answer.SILENCE);
        advance(ofMinutes(5));
        advance(ofSeconds(30));
        advance(ofSeconds(30));
        assertNextUpdateFails("did not answer");

        assertThat(onboard.fences().digest()).isEqualTo(digest);
        assertThat(onboard.fences().version()).isEqualTo(7);
    }

    @Test
    void aReplyOfTwentyMegabytesIsTakenWhileHeartbeatsGoOn() throws IOException {
        set(Settings.HEARTBEAT_PERIOD, ofSeconds(10));
        set(Settings.FENCE_UPDATE_TIMEOUT, NEVER);
        set(Settings.FENCE_UPDATE_PERIOD, NEVER);
        cloud.answer(FENCE_UPDATE, request -> Answer.SILENCE);
        startOnline();
        hover(0);
        String note = "\"note\":\"" + "x".repeat(10_000) + "\",";
        String body = IntStream.range(0, 2000)
                .mapToObj(i -> "{" + note + circle("f" + i, 1000 + 10 * i).substring(1))
                .collect(Collectors.joining(",", "{\"current_fence_version\":2,\"fences\":[", "]}"));
        assertThat(body.length()).isGreaterThan(20_000_000);
        long number = awaitReceived(FENCE_UPDATE, 1).number();
        long before = onboard.count(Counter.MESSAGES_RECEIVED);
        publish(message(FENCE_UPDATE + 10_000, number, body));
        awaitCount(Counter.BYTES_RECEIVED, body.length());
        awaitCount(Counter.MESSAGES_RECEIVED, before + 1);

        int beats = 0;
        do {
            clocks.advanceMillis(10_000);
            awaitCount(Counter.HEARTBEATS_ANSWERED, ++beats);
        } while (onboard.count(Counter.FENCE_UPDATES) == 0 && heard.fenceRefusals.isEmpty());
        assertThat(beats).as("beats while the reply was read and compiled").isGreaterThan(1);
        assertThat(onboard.fences().size()).isEqualTo(2001);
        assertThat(onboard.linkState()).isEqualTo(LinkState.ONLINE);
    }

    private void assertNextUpdateFails(String reason) {
        int before = heard.fenceRefusals.size();
        advance(ofMinutes(5));
        Await.until("it fails", () -> heard.fenceRefusals.size() > before);
        assertThat(heard.fenceRefusals.get(before)).contains(reason);
    }

    private List<String> ids() {
        return onboard.fences().data().fences().stream().map(Fence::id).toList();
    }

    private void offer(int version, String... entries) {
        cloud.offerFences(
                json("{\"current_fence_version\":%d,\"fences\":[%s]}".formatted(version, String.join(",", entries))));
    }

    private static String circle(String id, double northMetres) {
        Position centre = north(northMetres);
        return """
                {"fance_num":"%s","fence_type":2,"spatial":{"shape":{"radius":10000,"origin":{"lng":%d,"lat":%d}}}}""".formatted(id, centre.lonE7(), centre.latE7());
    }
}
