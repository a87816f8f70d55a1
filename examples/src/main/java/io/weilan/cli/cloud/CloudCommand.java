package io.weilan.cli.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.cli.common.ReadingOptions;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.core.BadInputException;
import io.weilan.link.mqtt.BrokerAddress;
import io.weilan.link.mqtt.TlsSettings;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Setting;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.Broker;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.PahoPeer;
import io.weilan.standin.StandInCloud;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a stand-in cloud, for use during development. */
@Command(
        name = "cloud",
        description = {
            "Stands in for an MH/T 2011 cloud: accepts every aircraft, prints each message as a line of JSON, and sends"
                    + " the orders that you type."
        },
        footer = "%n" + CloudConsole.ORDERS,
        sortOptions = false)
public final class CloudCommand implements Callable<Integer> {
    private static final int USUAL_PORT = 1883;

    @Spec
    private CommandSpec spec;

    @Option(names = "--broker", paramLabel = "URI", description = "tcp://HOST:PORT, or ssl://HOST:PORT for TLS.")
    private @Nullable String broker;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Without a broker it starts its own, on this port of 127.0.0.1. Default: 1883; 0 picks one.")
    private @Nullable Integer port;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A settings file, for the broker, user, password, stores and topics under mqtt.")
    private @Nullable Path config;

    @Option(names = "--fences", paramLabel = "FILE", description = "Fences to give to aircraft that ask. May repeat.")
    private List<Path> fenceFiles = new ArrayList<>();

    @Option(
            names = "--orders",
            paramLabel = "FILE",
            description = "Reads the orders from a file, and stops at one that is refused.")
    private @Nullable Path orders;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        OnboardSettings settings = config == null ? OnboardSettings.DEFAULT : OnboardSettings.read(config);
        String address = broker == null ? settings.get(Settings.BROKER) : broker;
        if (broker == null && address.isEmpty()) {
            if (port != null && (port < 0 || port > 0xFFFF)) {
                throw new BadInputException("--port must be from 0 to 65535");
            }
            try (Broker own = EmbeddedBroker.start(port == null ? USUAL_PORT : port)) {
                return serve(BrokerAddress.of(own.uri()), settings);
            }
        }
        if (port != null) {
            throw new BadInputException("give either a broker or --port");
        }
        return serve(BrokerAddress.parse(address), settings);
    }

    private int serve(BrokerAddress address, OnboardSettings settings) throws IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        ReadOptions readOptions = reading.toReadOptions();
        StandInCloud.Topics topics = new StandInCloud.Topics(
                settings.get(Settings.UP_TOPIC),
                settings.get(Settings.DOWN_TOPIC),
                settings.get(Settings.BROADCAST_TOPIC));
        BufferedReader lines = orders == null
                ? new BufferedReader(new InputStreamReader(System.in, UTF_8))
                : TextInput.open(TextInput.readBytes(orders));
        try (StandInCloud cloud =
                new StandInCloud(URI.create(address.toString()), options(address, settings), topics)) {
            CloudConsole console = new CloudConsole(
                    cloud, readOptions, reading.timeZone(), spec.commandLine().getOut(), err);
            console.offer(reading.read(fenceFiles, err));
            cloud.resume();
            err.println("weilan: the cloud is listening through " + address + "; 'help' lists its orders");
            if (!console.obey(lines, orders)) {
                new CountDownLatch(1).await(); // with no more orders to come, it serves until it is stopped
            }
            return console.awaitReplies() ? 0 : 1;
        }
    }

    private static MqttConnectOptions options(BrokerAddress address, OnboardSettings settings) throws IOException {
        MqttConnectOptions options = PahoPeer.options();
        if (!settings.get(Settings.USER).isEmpty()) {
            options.setUserName(settings.get(Settings.USER));
            options.setPassword(settings.get(Settings.PASSWORD).toCharArray());
        }
        Path trustStore = settings.get(Settings.TRUST_STORE).orElse(null);
        Path keyStore = settings.get(Settings.KEY_STORE).orElse(null);
        if (!address.secure()) {
            if (trustStore != null || keyStore != null) {
                throw new BadInputException("TLS is set up, but " + address + " is a plain address; use ssl://");
            }
            return options;
        }
        TlsSettings tls = TlsSettings.defaults();
        if (trustStore != null) {
            tls = tls.withTrustStore(trustStore, secret(settings, Settings.TRUST_STORE_PASSWORD));
        }
        if (keyStore != null) {
            tls = tls.withKeyStore(keyStore, secret(settings, Settings.KEY_STORE_PASSWORD));
        }
        options.setSocketFactory(tls.context().getSocketFactory());
        options.setHttpsHostnameVerificationEnabled(true);
        return options;
    }

    private static char @Nullable [] secret(OnboardSettings settings, Setting<String> setting) {
        return settings.get(setting).isEmpty() ? null : settings.get(setting).toCharArray();
    }
}
