package io.weilan.link.onboard;

import io.weilan.codec.mht2011.wire.Identity;
import io.weilan.core.BadInputException;
import io.weilan.core.Flag;
import io.weilan.link.cloud.CloudSettings;
import io.weilan.link.mqtt.BrokerAddress;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.mqtt.Qos;
import io.weilan.link.mqtt.TlsSettings;
import io.weilan.link.mqtt.Topic;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the settings into those of the MQTT client and the session, and refuses those that do not fit together. */
final class LinkSetup {
    /** Room in the client's window for heartbeats, requests and replies beside the reports. */
    private static final int SPARE_SLOTS = 32;

    private static final Map<String, Setting<String>> IDENTITY_TEXTS = Map.ofEntries(
            Map.entry("cpn", Settings.CPN),
            Map.entry("sn", Settings.SERIAL_NUMBER),
            Map.entry("fcname", Settings.MANUFACTURER),
            Map.entry("fcsn", Settings.CONTROLLER_SERIAL_NUMBER),
            Map.entry("ver", Settings.CONTROLLER_VERSION),
            Map.entry("imsi", Settings.IMSI),
            Map.entry("imei", Settings.IMEI),
            Map.entry("phone", Settings.PHONE),
            Map.entry("proc", Settings.EMERGENCY_PROCEDURE),
            Map.entry("operationType", Settings.OPERATION_TYPE),
            Map.entry("vin", Settings.DEVICE_ID),
            Map.entry("pvin", Settings.PRODUCTION_ID),
            Map.entry("cid", Settings.COMMUNICATION_ID));

    private final OnboardSettings settings;
    private final String regno;

    LinkSetup(OnboardSettings settings) {
        this.settings = settings;
        this.regno = Topic.level("the registration number", settings.get(Settings.REGNO));
    }

    boolean hasBroker() {
        return !settings.get(Settings.BROKER).isEmpty();
    }

    /** With no subscription yet. It reads the key and trust stores. */
    MqttSettings.Builder client() throws IOException {
        URI broker =
                URI.create(BrokerAddress.parse(settings.get(Settings.BROKER)).toString());
        MqttSettings.Builder client = MqttSettings.builder(broker, expand(Settings.CLIENT_ID))
                .keepAlive(settings.get(Settings.KEEP_ALIVE))
                .pingTimeout(settings.get(Settings.PING_TIMEOUT))
                .connectTimeout(settings.get(Settings.CONNECT_TIMEOUT))
                .ackTimeout(settings.get(Settings.ACK_TIMEOUT))
                .backoff(settings.get(Settings.BACKOFF_FIRST), settings.get(Settings.BACKOFF_LONGEST))
                .maxInFlight(settings.get(Settings.REPORT_WINDOW) + SPARE_SLOTS)
                .maxIncomingBytes(settings.get(Settings.MAX_MESSAGE_MEGABYTES) << 20);
        if (!settings.get(Settings.USER).isEmpty()) {
            client.credentials(expand(Settings.USER), password(Settings.PASSWORD));
        } else if (password(Settings.PASSWORD) != null) {
            throw new BadInputException(Settings.PASSWORD + " needs " + Settings.USER);
        }
        Optional<Path> trustStore = settings.get(Settings.TRUST_STORE);
        Optional<Path> keyStore = settings.get(Settings.KEY_STORE);
        if (trustStore.isEmpty() && keyStore.isEmpty()) {
            return client;
        }
        TlsSettings tls = TlsSettings.defaults();
        if (trustStore.isPresent()) {
            tls = tls.withTrustStore(trustStore.get(), password(Settings.TRUST_STORE_PASSWORD));
        }
        if (keyStore.isPresent()) {
            tls = tls.withKeyStore(keyStore.get(), password(Settings.KEY_STORE_PASSWORD));
        }
        return client.tls(tls);
    }

    MqttSettings mht2011Client() throws IOException {
        String down = expand(Settings.DOWN_TOPIC);
        String broadcast = expand(Settings.BROADCAST_TOPIC);
        String up = expand(Settings.UP_TOPIC);
        if (down.equals(up) || down.equals(broadcast) || up.equals(broadcast)) {
            throw new BadInputException("the up, down and broadcast topics must all differ");
        }
        // Not a filter: what arrives on it is taken to be for this aircraft.
        MqttSettings.Builder client = client().subscribe(Topic.of(down).toString(), qos());
        return (broadcast.isEmpty() ? client : client.subscribe(broadcast, qos())).build();
    }

    CloudSettings session(int heldEntries) {
        if (settings.get(Settings.DELIVERED_ON_PUBACK) && qos() == Qos.AT_MOST_ONCE) {
            throw new BadInputException(Settings.DELIVERED_ON_PUBACK + " needs " + Settings.QOS + " = 1");
        }
        return new CloudSettings(
                identity(),
                Topic.of(expand(Settings.UP_TOPIC)),
                qos(),
                settings.get(Settings.LAUNCH_MESSAGE_ID),
                settings.get(Settings.REQUEST_TIMEOUT),
                new CloudSettings.Heartbeats(
                        settings.get(Settings.HEARTBEAT_PERIOD),
                        settings.get(Settings.HEARTBEAT_MISSES),
                        settings.get(Settings.HEARTBEAT_TEXT)),
                new CloudSettings.Reports(
                        settings.get(Settings.REPORT_WINDOW), heldEntries, settings.get(Settings.DELIVERED_ON_PUBACK)),
                new CloudSettings.Fences(
                        settings.get(Settings.FENCE_UPDATES),
                        settings.get(Settings.FENCE_UPDATE_PERIOD),
                        settings.get(Settings.FENCE_UPDATE_METRES),
                        settings.get(Settings.FENCE_RADIUS_METRES),
                        settings.get(Settings.FENCE_UPDATE_TIMEOUT),
                        settings.get(Settings.TIME_ZONE)),
                new CloudSettings.Commands(
                        settings.get(Settings.COMMAND_MAX_AGE),
                        settings.get(Settings.COMMAND_OUTCOME_TIMEOUT),
                        settings.get(Settings.ALLOW_STOP_MOTORS),
                        settings.get(Settings.ALLOW_TAKE_OFF)));
    }

    private Identity identity() {
        Map<String, String> texts = new HashMap<>();
        IDENTITY_TEXTS.forEach((name, setting) -> texts.put(name, settings.get(setting)));
        Map<String, Integer> numbers = new HashMap<>(
                Map.of("pow", settings.get(Settings.POWER_TYPE), "mission", settings.get(Settings.MISSION_TYPE)));
        numbers.values().removeIf(value -> value == 0);
        if (settings.get(Settings.CAMERA) != Flag.UNKNOWN) {
            numbers.put("cam", settings.get(Settings.CAMERA) == Flag.YES ? 1 : 0);
        }
        return new Identity(regno, texts, numbers);
    }

    private Qos qos() {
        return settings.get(Settings.QOS) == 0 ? Qos.AT_MOST_ONCE : Qos.AT_LEAST_ONCE;
    }

    private String expand(Setting<String> template) {
        return settings.get(template).replace("{regno}", regno);
    }

    private char @Nullable [] password(Setting<String> setting) {
        return settings.get(setting).isEmpty() ? null : settings.get(setting).toCharArray();
    }
}
