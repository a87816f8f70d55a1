package io.weilan.link.onboard;

import io.weilan.codec.mht2011.wire.Identity;
import io.weilan.core.BadInputException;
import io.weilan.core.Flag;
import io.weilan.link.journal.JournalSettings;
import io.weilan.link.mht2011.Mht2011Dialect;
import io.weilan.link.mht2011.Mht2011Session;
import io.weilan.link.mht2011.Mht2011Settings;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.mqtt.Qos;
import io.weilan.link.mqtt.Topic;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the settings of MH/T 2011, and makes its dialect. Without a broker, the dialect only fills its journal. */
final class Mht2011Setup implements DialectSetup {
    private static final int LEAST_HELD_ENTRIES = 256;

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
    private final MqttSetup mqtt;
    private final Mht2011Settings session;
    private final @Nullable MqttSettings client;

    Mht2011Setup(OnboardSettings settings) throws IOException {
        this.settings = settings;
        mqtt = new MqttSetup(settings);
        session = session();
        client = mqtt.hasBroker() ? client() : null;
    }

    @Override
    public JournalSettings journal(Path dataDir) {
        JournalSettings journal = new JournalSettings(dataDir.resolve("journal"));
        journal.heldEntries = Math.max(LEAST_HELD_ENTRIES, 2 * settings.get(Settings.REPORT_WINDOW));
        return journal;
    }

    @Override
    public Dialect open(LinkContext context, Wiring wiring) {
        context.clearance.fenceUpdatesExpected = session.fences().enabled();
        Path folder = wiring.dataDir.resolve("session");
        LinkSession link = client == null
                ? LinkSession.OFF
                : new Mht2011Session(session, client, context, wiring.events, wiring.fences.store, folder);
        return new Mht2011Dialect(context, link, settings.get(Settings.REPORT_RATE_HZ));
    }

    private MqttSettings client() throws IOException {
        String down = mqtt.expand(Settings.DOWN_TOPIC);
        String broadcast = mqtt.expand(Settings.BROADCAST_TOPIC);
        String up = mqtt.expand(Settings.UP_TOPIC);
        if (down.equals(up) || down.equals(broadcast) || up.equals(broadcast)) {
            throw new BadInputException("the up, down and broadcast topics must all differ");
        }
        // Topic.of refuses wildcards: everything on the down topic is taken to be for this aircraft.
        MqttSettings own = mqtt.client().subscribe(Topic.of(down).toString(), qos());
        return broadcast.isEmpty() ? own : own.subscribe(broadcast, qos());
    }

    private Mht2011Settings session() {
        if (settings.get(Settings.DELIVERED_ON_PUBACK) && qos() == Qos.AT_MOST_ONCE) {
            throw new BadInputException(Settings.DELIVERED_ON_PUBACK + " needs " + Settings.QOS + " = 1");
        }
        return new Mht2011Settings(
                identity(),
                Topic.of(mqtt.expand(Settings.UP_TOPIC)),
                qos(),
                settings.get(Settings.LAUNCH_MESSAGE_ID),
                settings.get(Settings.REQUEST_TIMEOUT),
                new Mht2011Settings.Heartbeats(
                        settings.get(Settings.HEARTBEAT_PERIOD),
                        settings.get(Settings.HEARTBEAT_MISSES),
                        settings.get(Settings.HEARTBEAT_TEXT)),
                new Mht2011Settings.Reports(
                        settings.get(Settings.REPORT_WINDOW), settings.get(Settings.DELIVERED_ON_PUBACK)),
                new Mht2011Settings.Fences(
                        settings.get(Settings.FENCE_UPDATES),
                        settings.get(Settings.FENCE_UPDATE_PERIOD),
                        settings.get(Settings.FENCE_UPDATE_METRES),
                        settings.get(Settings.FENCE_RADIUS_METRES),
                        settings.get(Settings.FENCE_UPDATE_TIMEOUT),
                        settings.get(Settings.TIME_ZONE)),
                new Mht2011Settings.Commands(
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
        return new Identity(mqtt.regno, texts, numbers);
    }

    private Qos qos() {
        return settings.get(Settings.QOS) == 0 ? Qos.AT_MOST_ONCE : Qos.AT_LEAST_ONCE;
    }
}
