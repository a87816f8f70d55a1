package io.weilan.link.mqtt;

import static io.netty.handler.codec.mqtt.MqttMessageType.CONNECT;
import static io.netty.handler.codec.mqtt.MqttMessageType.PINGREQ;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.weilan.standin.FaultyProxy;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The default timers, on a monotonic clock that passes through overflow. */
class TimersTest {
    private static final Duration TICK = ofNanos(1);

    private final NettyBroker broker = new NettyBroker();
    private final MqttSettings settings = Rig.settings(broker.uri());

    TimersTest() throws IOException {}

    @AfterEach
    void stopBroker() throws IOException {
        broker.close();
    }

    @Test
    void pingsWhenQuietAndStaysWhileAnswered() {
        try (Rig rig = new Rig(settings)) {
            rig.connect();
            for (int pings = 0; pings < 5; pings++) {
                rig.stepAfter(ofSeconds(15).minus(TICK));
                assertThat(rig.client.count(MqttCounter.PINGS)).isEqualTo(pings);
                awaitBytes(rig, 2, () -> rig.stepAfter(TICK));
                rig.awaitPacket(broker, PINGREQ);
            }
            assertThat(rig.ends).isEmpty();
        }
    }

    @Test
    void aPeerThatSwallowsWritesIsFoundOutByItsSilenceHoweverMuchIsSent() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(broker.uri());
                Rig rig = new Rig(Rig.settings(proxy.uri()))) {
            rig.connect();
            proxy.swallow();
            for (int tenth = 1; tenth < 250; tenth++) {
                assertThat(rig.client.publish(Rig.UP, new byte[9], 0, 9, Qos.AT_MOST_ONCE, 0))
                        .isEqualTo(PublishResult.ACCEPTED);
                rig.stepAfter(ofMillis(100));
            }
            rig.stepAfter(ofMillis(100).minus(TICK));
            assertThat(rig.ends).isEmpty();
            rig.stepAfter(TICK);
            assertThat(rig.ends).containsExactly(DisconnectReason.SILENT);
        }
    }

    @Test
    void aBrokerThatTalksButNeverAcknowledgesIsLeft() {
        broker.acknowledging = false;
        broker.answeringPings = false;
        try (Rig rig = new Rig(settings.ackTimeout(ofSeconds(32)))) {
            rig.connect();
            rig.publish(new byte[1], 7);
            for (int second = 1; second < 32; second++) {
                awaitBytes(rig, 2, () -> broker.send(MqttMessage.PINGRESP));
                rig.stepAfter(ofSeconds(1));
            }
            assertThat(rig.ends).isEmpty();
            rig.stepAfter(ofSeconds(1));
            assertThat(rig.ends).containsExactly(DisconnectReason.ACK_TIMEOUT);
            assertThat(rig.acknowledged).isEmpty();
            assertThat(rig.client.inFlight()).isZero();
        }
    }

    @Test
    void aLongMessageOnASlowLineTimesNothingOut() {
        broker.acknowledging = false;
        broker.answeringPings = false;
        byte[] packet =
                broker.encode(NettyBroker.publish(Rig.DOWN, MqttQoS.AT_MOST_ONCE, 0, false, Payloads.of(10_000)));
        try (Rig rig = new Rig(settings)) {
            rig.connect();
            rig.publish(new byte[1], 7);
            for (int at = 0; at < packet.length; at += 100) {
                rig.stepAfter(ofSeconds(5));
                byte[] piece = Arrays.copyOfRange(packet, at, Math.min(packet.length, at + 100));
                awaitBytes(rig, piece.length, () -> broker.send(piece));
            }
            assertThat(rig.ends).isEmpty();
            assertThat(rig.messages).hasSize(1);
            assertThat(rig.client.count(MqttCounter.PINGS)).isGreaterThan(20);
        }
    }

    @Test
    void aBrokerThatNeverGreetsTimesOut() {
        broker.greeting = false;
        try (Rig rig = new Rig(settings)) {
            rig.awaitPacket(broker, CONNECT);
            assertTimesOutAfter15Seconds(rig);
        }
    }

    @Test
    void aNameLookUpThatHangsStallsNoStep() {
        Semaphore lookUp = new Semaphore(0);
        try (Rig rig = new Rig(settings, host -> {
            lookUp.acquireUninterruptibly();
            return InetAddress.getAllByName(host);
        })) {
            rig.stepUntil("the look-up hangs", lookUp::hasQueuedThreads);
            assertTimesOutAfter15Seconds(rig);
            lookUp.release(2);
            rig.connect();
        }
    }

    @Test
    void aHandshakeThatHangsStallsNoStepAndItsSocketIsClosed() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
                Rig rig = new Rig(Rig.settings(URI.create("ssl://127.0.0.1:" + mute.getLocalPort())))) {
            rig.step();
            try (var peer = mute.accept()) {
                int handshakeRecord = 22;
                assertThat(peer.getInputStream().read()).isEqualTo(handshakeRecord);
                assertTimesOutAfter15Seconds(rig);
                assertThat(peer.getInputStream().readAllBytes()).isNotEmpty();
            }
        }
    }

    @Test
    void attemptsComeEverMoreSlowlyUpToTheLongestBackoff() {
        try (Rig rig = new Rig(settings, host -> {
            throw new UnknownHostException(host);
        })) {
            for (long ceilingMillis : new long[] {250, 500, 1000, 2000, 4000, 8000, 10_000, 10_000}) {
                assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.UNREACHABLE);
                long attempts = rig.client.count(MqttCounter.ATTEMPTS);
                rig.stepAfter(ofMillis(ceilingMillis / 2).minus(TICK));
                assertThat(rig.client.count(MqttCounter.ATTEMPTS)).isEqualTo(attempts);
                rig.stepAfter(ofMillis(ceilingMillis / 2).plus(TICK));
                assertThat(rig.client.count(MqttCounter.ATTEMPTS)).isEqualTo(attempts + 1);
            }
        }
    }

    @Test
    void aFleetDoesNotReturnInStepAndOnlyALastingConnectionEarnsAQuickReturn() {
        Set<Long> delays = new HashSet<>();
        for (int aircraft = 0; aircraft < 200; aircraft++) {
            delays.add(new Backoff(1000, 8000, aircraft).nextDelayNanos());
        }
        assertThat(delays).hasSizeGreaterThan(100);

        Backoff backoff = new Backoff(1000, 8000, 1);
        backoff.nextDelayNanos();
        backoff.nextDelayNanos();
        backoff.connectionLasted(7999);
        assertThat(backoff.nextDelayNanos()).isBetween(2000L, 4000L);
        backoff.connectionLasted(8000);
        assertThat(backoff.nextDelayNanos()).isBetween(500L, 1000L);
    }

    private static void assertTimesOutAfter15Seconds(Rig rig) {
        rig.stepAfter(ofSeconds(15).minus(TICK));
        assertThat(rig.ends).isEmpty();
        rig.stepAfter(TICK);
        assertThat(rig.ends).containsExactly(DisconnectReason.CONNECT_TIMEOUT);
    }

    private static void awaitBytes(Rig rig, int bytes, Runnable cause) {
        long wanted = rig.client.count(MqttCounter.BYTES_RECEIVED) + bytes;
        cause.run();
        rig.stepUntil(
                "the bytes arrive",
                () -> rig.client.count(MqttCounter.BYTES_RECEIVED) >= wanted || !rig.ends.isEmpty());
    }
}
