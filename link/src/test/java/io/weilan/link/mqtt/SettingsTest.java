package io.weilan.link.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private final MqttSettings settings = new MqttSettings(BrokerAddress.of(URI.create("tcp://127.0.0.1")), "A");

    @ParameterizedTest
    @CsvSource({
        "tcp://broker.example, tcp://broker.example:1883",
        "MQTT://broker.example:1/, tcp://broker.example:1",
        "mqtts://broker.example, ssl://broker.example:8883",
        "' tls://[::1]:9 ', ssl://[::1]:9"
    })
    void readsEachSpellingOfAnAddress(String text, String meaning) {
        assertThat(BrokerAddress.parse(text)).hasToString(meaning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "broker.example:1883",
                "ws://broker.example",
                "tcp:broker",
                "tcp://broker.example:0",
                "tcp://broker.example:65536",
                "tcp://broker.example/topic",
                "tcp://broker.example?password=s3cret",
                "tcp://pilot:s3cret@broker.example",
                "tcp://pilot:s3cret @broker.example"
            })
    void refusesABadAddressWithoutRepeatingIt(String text) {
        assertThatThrownBy(() -> BrokerAddress.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("the broker's address")
                .hasMessageNotContaining("s3cret")
                .hasNoCause();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a/b", "+", "#", "$SYS", "a\0b", "a\nb", "\uD800"})
    void textThatWouldChangeATopicIsRefusedAsALevel(String text) {
        assertThatThrownBy(() -> Topic.level("the registration", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("the registration");
    }

    @Test
    void refusesSettingsThatCannotWork() {
        assertThatThrownBy(() -> Topic.of("uav/+/up")).hasMessageContaining("cannot hold + or #");
        assertThatThrownBy(() -> Topic.of("x".repeat(1025))).hasMessageContaining("the most is 1024");
        assertThatThrownBy(() -> settings.subscribe("a/#/b", Qos.AT_MOST_ONCE)).hasMessageContaining("last level");
        assertThatThrownBy(() -> settings.tls(TlsSettings.defaults())).hasMessageContaining("use ssl://");
        assertThatThrownBy(() -> settings.keepAlive(Duration.ZERO)).hasMessageContaining("keep-alive");
        assertThatThrownBy(() -> settings.maxInFlight(0)).hasMessageContaining("window");
        assertThatThrownBy(() -> settings.backoff(Duration.ofSeconds(2), Duration.ofSeconds(1)))
                .hasMessageContaining("shorter");
    }

    @Test
    void filtersMatchAsPahosDo() {
        String[] topics = {"a", "b", "ab", "a/b", "a/c", "b/b", "a/b/c", "a/bb/c", "a/b/c/d"};
        for (String filter : new String[] {"#", "+", "a", "a/#", "a/+", "+/b", "a/+/c", "+/+", "a/b/#", "a/b/c"}) {
            for (String topic : topics) {
                assertThat(matches(filter, topic))
                        .as("%s on %s", filter, topic)
                        .isEqualTo(MqttTopic.isMatched(filter, topic));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"'#', $SYS/a, false", "$SYS/#, $SYS/a, true", "a/+, a/, true", "+/+, /a, true", "+, /a, false"})
    void filtersTreatEmptyLevelsAndSystemTopicsAsTheSpecificationSays(String filter, String topic, boolean matches) {
        assertThat(matches(filter, topic)).isEqualTo(matches);
    }

    @Test
    void thePasswordIsInNothingThatIsLoggedOrPrinted() throws IOException {
        try (NettyBroker broker = new NettyBroker()) {
            broker.connectCode = MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USER_NAME_OR_PASSWORD;
            MqttSettings secret = Rig.settings(broker.uri()).credentials("pilot", "s3cret".toCharArray());
            try (Rig rig = new Rig(secret)) {
                rig.awaitEnd();
                assertThat(secret + " " + rig.client + " " + rig.client.lastProblem())
                        .contains("bad user name or password")
                        .doesNotContain("s3cret");
            }
        }
    }

    private static boolean matches(String filter, String topic) {
        byte[] utf8 = topic.getBytes(UTF_8);
        return new Subscription(filter, Qos.AT_MOST_ONCE).matches(utf8, utf8.length);
    }
}
