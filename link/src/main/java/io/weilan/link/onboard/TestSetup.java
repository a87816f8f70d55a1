package io.weilan.link.onboard;

import io.weilan.codec.autotest.wire.MessageWriter;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.BadInputException;
import io.weilan.fence.FenceSet;
import io.weilan.fence.route.Pace;
import io.weilan.fence.route.RouteTracker;
import io.weilan.fence.route.Tolerances;
import io.weilan.link.autotest.TestListener;
import io.weilan.link.autotest.session.RouteRules;
import io.weilan.link.autotest.session.TestDialect;
import io.weilan.link.autotest.session.TestHost;
import io.weilan.link.autotest.session.TestSettings;
import io.weilan.link.autotest.session.Uploader;
import io.weilan.link.journal.Journal;
import io.weilan.link.journal.JournalSettings;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.support.TaskThread;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.LinkContext;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Checks the settings of the test profile, and makes its dialect. */
final class TestSetup implements DialectSetup {
    /** The profile has its own folder, so that neither profile ever sends the backlog of the other. */
    private static final String FOLDER = "test";

    /** At eleven reports a second, this is enough for a disk that stalls for 90 seconds. */
    private static final int QUEUED_REPORTS = 1024;

    /** A short queue is enough, because the pieces of an image wait until there is room. */
    private static final int QUEUED_IMAGE_PIECES = 256;

    private static final int HELD_ENTRIES = 128;

    private final OnboardSettings settings;
    private final TestSettings session;
    private final RouteRules rules;
    private final Optional<Uploader.Target> target;
    private final MqttSettings client;

    TestSetup(OnboardSettings settings) throws IOException {
        this.settings = settings;
        MqttSetup mqtt = new MqttSetup(settings);
        if (!mqtt.hasBroker() || settings.get(Settings.TEST_PREFIX).isEmpty()) {
            throw new BadInputException("the test profile needs " + Settings.BROKER + " and " + Settings.TEST_PREFIX);
        }
        client = mqtt.client();
        session = new TestSettings(
                settings.get(Settings.TEST_PREFIX),
                mqtt.expand(Settings.TEST_DEVICE_ID),
                settings.get(Settings.TEST_TRAILING_SLASH),
                settings.get(Settings.REQUEST_TIMEOUT),
                settings.get(Settings.COMMAND_MAX_AGE),
                settings.get(Settings.COMMAND_OUTCOME_TIMEOUT),
                settings.get(Settings.TEST_FLIGHT_FILE));
        rules = rules(settings);
        target = uploadTarget(settings);
    }

    @Override
    public JournalSettings journal(Path dataDir) {
        return journal(dataDir.resolve(FOLDER).resolve("reports"), QUEUED_REPORTS);
    }

    @Override
    public Dialect open(LinkContext context, Wiring wiring) {
        Path folder = wiring.dataDir.resolve(FOLDER);
        JournalSettings imageSettings = journal(folder.resolve("images"), QUEUED_IMAGE_PIECES);
        imageSettings.capBytes = (long) settings.get(Settings.TEST_IMAGE_MEGABYTES) << 20;
        imageSettings.backfillPerSecond = settings.get(Settings.BACKFILL_PER_SECOND);
        Journal images = Journal.open(imageSettings, context.clocks);
        wiring.closeLater(images::close);
        images.start();
        Host host = new Host(wiring);
        Uploader uploads =
                new Uploader(target, folder.resolve("uploads"), host, task -> TaskThread.daemon("weilan-upload", task));
        wiring.closeLater(uploads::close);
        uploads.resume();
        TestDialect.Stores stores = new TestDialect.Stores(images, uploads, folder.resolve("orders.json"));
        return new TestDialect(session, rules, client, context, host, stores);
    }

    /** The records of this profile are whole messages, so they are larger than usual. */
    private static JournalSettings journal(Path folder, int queueRecords) {
        JournalSettings journal = new JournalSettings(folder);
        journal.maxPayloadBytes = MessageWriter.MAX_BYTES;
        journal.queueRecords = queueRecords;
        journal.heldEntries = HELD_ENTRIES;
        return journal;
    }

    private static RouteRules rules(OnboardSettings settings) {
        double lowest = settings.get(Settings.TEST_TERRAIN_LOWEST_METRES);
        double highest = settings.get(Settings.TEST_TERRAIN_HIGHEST_METRES);
        if (Double.isNaN(lowest) != Double.isNaN(highest) || lowest > highest) {
            throw new BadInputException(Settings.TEST_TERRAIN_LOWEST_METRES + " and "
                    + Settings.TEST_TERRAIN_HIGHEST_METRES + " go together, and the first is not the higher");
        }
        return new RouteRules(
                new Tolerances(
                        settings.get(Settings.TEST_HORIZONTAL_TOLERANCE_METRES),
                        settings.get(Settings.TEST_VERTICAL_TOLERANCE_METRES)),
                new Pace(
                        settings.get(Settings.CRUISE_METRES_PER_SECOND),
                        settings.get(Settings.TEST_CLIMB_METRES_PER_SECOND)),
                lowest,
                highest,
                settings.get(Settings.TEST_SITE_DIAMETER_METRES));
    }

    private static Optional<Uploader.Target> uploadTarget(OnboardSettings settings) {
        String text = settings.get(Settings.TEST_UPLOAD_URL);
        if (text.isEmpty() && settings.get(Settings.TEST_FLIGHT_FILE).isEmpty()) {
            return Optional.empty();
        }
        String rule = Settings.TEST_UPLOAD_URL + " must be an http:// or https:// address, with no user and no #";
        try {
            URI address = new URI(text);
            if (!text.matches("(?i)https?://[^#]*") || address.getHost() == null || address.getUserInfo() != null) {
                throw new BadInputException(rule);
            }
            return Optional.of(new Uploader.Target(
                    address, settings.get(Settings.TEST_UPLOAD_RETRY), settings.get(Settings.TEST_UPLOAD_TIMEOUT)));
        } catch (URISyntaxException problem) {
            throw new BadInputException(rule + ": " + problem.getReason());
        }
    }

    private record Host(Wiring wiring) implements TestHost {
        @Override
        public FenceSet fences() {
            if (wiring.fences.isLatestRefused()) {
                throw new BadInputException("the latest fences were refused");
            }
            return wiring.watch.monitor.fences();
        }

        @Override
        public void follow(String routeId, RouteTracker tracker) {
            wiring.watch.follow(routeId, tracker);
        }

        @Override
        public void stopFollowing() {
            wiring.watch.stopFollowing();
        }

        @Override
        public void linkState(LinkState state) {
            wiring.events.linkState(state);
        }

        @Override
        public boolean tell(Consumer<TestListener> call) {
            return wiring.events.tell(() -> call.accept(wiring.events.listener));
        }
    }
}
