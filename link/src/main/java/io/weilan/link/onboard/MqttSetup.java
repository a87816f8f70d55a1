package io.weilan.link.onboard;

import io.weilan.core.BadInputException;
import io.weilan.link.mqtt.BrokerAddress;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.mqtt.TlsSettings;
import io.weilan.link.mqtt.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the settings into those of the MQTT client, and refuses those that do not fit together. */
final class MqttSetup {
    /** Room in the client's window for heartbeats, requests and replies beside the reports. */
    private static final int SPARE_SLOTS = 32;

    final String regno;

    private final OnboardSettings settings;

    MqttSetup(OnboardSettings settings) {
        this.settings = settings;
        this.regno = Topic.level("the registration number", settings.get(Settings.REGNO));
    }

    boolean hasBroker() {
        return !settings.get(Settings.BROKER).isEmpty();
    }

    /** With no subscription yet. It reads the key and trust stores. */
    MqttSettings client() throws IOException {
        BrokerAddress broker = BrokerAddress.parse(settings.get(Settings.BROKER));
        MqttSettings client = new MqttSettings(broker, expand(Settings.CLIENT_ID))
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

    /** The value, with the registration number filled in. */
    String expand(Setting<String> template) {
        return settings.get(template).replace("{regno}", regno);
    }

    private char @Nullable [] password(Setting<String> setting) {
        return settings.get(setting).isEmpty() ? null : settings.get(setting).toCharArray();
    }
}
