package io.weilan.benchmarks.link;

import io.weilan.link.mqtt.BrokerAddress;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.mqtt.TlsSettings;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.ScratchFolder;
import io.weilan.testkit.Authority;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.eclipse.paho.client.mqttv3.persist.MqttDefaultFilePersistence;

/** Prints the link's figures beside its peers', as Markdown tables on standard output. */
public final class CompareLink {
    private static final List<String> PARTS = List.of("client", "backfill", "latency", "heap");
    private static final String USAGE = """
            usage: compare-link [--quick] [client] [backfill] [latency] [heap]
            Runs the parts named, or all, against a mosquitto that it starts on loopback.
            --quick does a tenth of the work: it shows that all runs, and its figures mean little.
            Journals and Paho's files go to java.io.tmpdir; JAVA_OPTS can point that at another disk.""";

    private final URI broker;
    private final Path folder;
    private final double scale;

    private CompareLink(URI broker, Path folder, double scale) {
        this.broker = broker;
        this.folder = folder;
        this.scale = scale;
    }

    public static void main(String[] args) throws IOException, GeneralSecurityException, MqttException {
        List<String> parts = new ArrayList<>(List.of(args));
        boolean quick = parts.remove("--quick");
        if (!PARTS.containsAll(parts)) {
            System.err.println(USAGE);
            System.exit(parts.contains("--help") ? 0 : 2);
        }
        try (ScratchFolder folder = new ScratchFolder();
                Mosquitto broker = Mosquitto.start(folder.path())) {
            System.out.printf(
                    "%s %s, %s, %d cores; mosquitto on loopback; QoS 1, %d in flight; files on %s.%n",
                    System.getProperty("java.vm.name"),
                    System.getProperty("java.version"),
                    System.getProperty("os.arch"),
                    Runtime.getRuntime().availableProcessors(),
                    Publisher.WINDOW,
                    Files.getFileStore(folder.path()).type());
            CompareLink compare = new CompareLink(broker.uri(), folder.path(), quick ? 0.1 : 1);
            for (String part : parts.isEmpty() ? PARTS : parts) {
                switch (part) {
                    case "client" -> compare.client();
                    case "backfill" -> compare.backfill();
                    case "latency" -> compare.latency();
                    default -> compare.heap();
                }
            }
        }
    }

    private void client() throws IOException, GeneralSecurityException, MqttException {
        head("Bare client, " + Publisher.PAYLOAD_BYTES + "-byte messages", "Messages/s", "Bytes allocated a message");
        row(
                "Weilan",
                publish(new WeilanPublisher(new MqttSettings(BrokerAddress.of(broker), "weilan"), Publisher.WINDOW)));
        row("Paho, in memory", publish(new CallbackPublisher.Paho(broker, new MemoryPersistence())));
        row("HiveMQ client", publish(new CallbackPublisher.HiveMq(broker)));

        Authority authority = new Authority("root");
        Path identity = authority.issue("127.0.0.1").write(folder.resolve("broker.pem"));
        Path root = Files.writeString(folder.resolve("root.pem"), authority.root.certificatePem());
        try (Mosquitto secure = Mosquitto.start(folder, "certfile " + identity, "keyfile " + identity)) {
            MqttSettings settings = new MqttSettings(BrokerAddress.of(secure.uri()), "weilan")
                    .tls(TlsSettings.defaults().withTrustStore(root, null));
            row("Weilan over TLS", publish(new WeilanPublisher(settings, Publisher.WINDOW)));
            row("Weilan over TLS, one at a time", publish(new WeilanPublisher(settings, 1)));
        }
        row(
                "Weilan, one at a time",
                publish(new WeilanPublisher(new MqttSettings(BrokerAddress.of(broker), "weilan"), 1)));
    }

    private void backfill() throws IOException, MqttException {
        head("Backfill", "Records/s", "Bytes allocated a record", "Times Paho");
        Meter.Reading paho =
                publish(new CallbackPublisher.Paho(broker, new MqttDefaultFilePersistence(folder.toString())));
        row("Paho with file persistence, until PUBACK", paho, "1");
        Backfill.Result acknowledged = Backfill.measure(broker, scaled(400_000), true);
        row(
                "Weilan, until PUBACK",
                acknowledged.drain(),
                number(acknowledged.drain().perSecond() / paho.perSecond()));
        line(
                "The same, counting the time to journal them",
                number(acknowledged.withWritingPerSecond()),
                "",
                number(acknowledged.withWritingPerSecond() / paho.perSecond()));
        Meter.Reading answered =
                Backfill.measure(broker, scaled(100_000), false).drain();
        row("Weilan, until the stand-in cloud's reply", answered, number(answered.perSecond() / paho.perSecond()));
        System.out.printf(
                Locale.ROOT,
                "%nA record is a packet of %.0f bytes. Paho syncs a file for each; the journal syncs once a second.%n",
                acknowledged.wireBytes());
    }

    private void latency() throws IOException {
        head("Latency, ms", "Command p50", "p99", "Slowest", "Record p50", "p99", "Slowest", "Backfilled/s");
        int count = scaled(1500);
        int usualRate = Settings.BACKFILL_PER_SECOND.defaultValue();
        row("No backlog", Latency.measure(broker, count, 0, usualRate));
        row("Backfill at the default rate", Latency.measure(broker, count, scaled(30 * usualRate), usualRate));
        row("Backfill with no limit", Latency.measure(broker, count, scaled(600_000), Flight.NO_RATE_LIMIT));
    }

    private void heap() throws IOException {
        head("Backlog, records", "Heap in use, KB");
        Backfill.heapBytes(broker, 1); // loads the classes
        for (int records : new int[] {scaled(50_000), scaled(500_000)}) {
            line(Integer.toString(records), number(Backfill.heapBytes(broker, records) / 1024.0));
        }
    }

    private Meter.Reading publish(Publisher publisher) {
        return Publisher.measure(publisher, Duration.ofMillis(scaled(3000)), Duration.ofMillis(scaled(3000)));
    }

    private int scaled(int amount) {
        return (int) (amount * scale);
    }

    private static void row(String name, Meter.Reading reading, String... more) {
        List<String> cells = new ArrayList<>(List.of(name, number(reading.perSecond()), number(reading.bytesEach())));
        cells.addAll(List.of(more));
        line(cells.toArray(String[]::new));
    }

    private static void row(String name, Latency.Result result) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (Histogram nanos : List.of(result.commandNanos(), result.recordNanos())) {
            for (double percentile : new double[] {50, 99, 100}) {
                cells.add(number(nanos.getValueAtPercentile(percentile) / 1e6));
            }
        }
        cells.add(Double.isNaN(result.backfilledPerSecond()) ? "ran dry" : number(result.backfilledPerSecond()));
        line(cells.toArray(String[]::new));
    }

    private static void head(String... titles) {
        System.out.println();
        line(titles);
        System.out.println("|---" + "|--:".repeat(titles.length - 1) + "|");
    }

    private static void line(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value < 99.95 ? "%.1f" : "%.0f", value);
    }
}
