package io.weilan.link.onboard;

import io.weilan.codec.autotest.wire.MessageWriter;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.fence.FenceSet;
import io.weilan.fence.route.Pace;
import io.weilan.fence.route.RouteTracker;
import io.weilan.fence.route.Tolerances;
import io.weilan.link.autotest.TestListener;
import io.weilan.link.autotest.session.FlightFeed;
import io.weilan.link.autotest.session.RouteRules;
import io.weilan.link.autotest.session.TestHost;
import io.weilan.link.autotest.session.TestSession;
import io.weilan.link.autotest.session.TestSettings;
import io.weilan.link.autotest.session.Uploader;
import io.weilan.link.cloud.LinkContext;
import io.weilan.link.journal.Journal;
import io.weilan.link.journal.JournalSettings;
import io.weilan.link.mqtt.MqttSettings;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/** Checks the settings of the test profile, and joins its session to the aircraft. */
final class TestSetup {
    /** At eleven a second, they outlast a disk that stalls for a minute and a half. */
    private static final int QUEUED_REPORTS = 1024;

    /** Few, as the pieces of an image wait for room. */
    private static final int QUEUED_IMAGE_PIECES = 256;

    private static final int HELD_ENTRIES = 128;

    final FlightFeed feed = new FlightFeed();

    private final OnboardSettings settings;
    private final Path folder;
    private final TestSettings session;
    private final RouteRules rules;
    private final Optional<Uploader.Target> target;
    private final MqttSettings.Builder client;

    /** Its folder is its own, so that neither profile ever sends the other's backlog. */
    TestSetup(OnboardSettings settings, LinkSetup link, Path dataDir) throws IOException {
        this.settings = settings;
        folder = dataDir.resolve("test");
        if (!link.hasBroker() || settings.get(Settings.TEST_PREFIX).isEmpty()) {
            throw new BadInputException("the test profile needs " + Settings.BROKER + " and " + Settings.TEST_PREFIX);
        }
        client = link.client();
        session = new TestSettings(
                settings.get(Settings.TEST_PREFIX),
                settings.get(Settings.TEST_DEVICE_ID).replace("{regno}", settings.get(Settings.REGNO)),
                settings.get(Settings.TEST_TRAILING_SLASH),
                settings.get(Settings.REQUEST_TIMEOUT),
                settings.get(Settings.COMMAND_MAX_AGE),
                settings.get(Settings.COMMAND_OUTCOME_TIMEOUT),
                settings.get(Settings.TEST_FLIGHT_FILE));
        rules = rules(settings);
        target = uploadTarget(settings);
    }

    /** The usual settings, for records that are whole messages. */
    JournalSettings reportsJournal(JournalSettings usual) {
        return journal("reports", usual.capBytes(), QUEUED_REPORTS)
                .signingKey(usual.signingKey())
                .build();
    }

    TestSession open(Journal reports, Clocks clocks, LinkContext context, TestHost host, Deque<Runnable> closers) {
        long imageBytes = (long) settings.get(Settings.TEST_IMAGE_MEGABYTES) << 20;
        Journal images =
                Journal.open(journal("images", imageBytes, QUEUED_IMAGE_PIECES).build(), clocks);
        closers.push(images::close);
        images.start();
        Uploader uploads =
                new Uploader(target, folder.resolve("uploads"), host, task -> TaskThread.daemon("weilan-upload", task));
        closers.push(uploads::close);
        uploads.resume();
        TestSession.Stores stores = new TestSession.Stores(reports, images, uploads, folder.resolve("orders.json"));
        return new TestSession(session, rules, client, context, feed, host, stores);
    }

    static TestHost host(FlightWatch watch, FenceKeeper keeper, EventThread events, TestListener listener) {
        return new TestHost() {
            @Override
            public FenceSet fences() {
                if (keeper.isLatestRefused()) {
                    throw new BadInputException("the latest fences were refused");
                }
                return watch.monitor.fences();
            }

            @Override
            public void follow(String routeId, RouteTracker tracker) {
                watch.follow(routeId, tracker);
            }

            @Override
            public void stopFollowing() {
                watch.stopFollowing();
            }

            @Override
            public boolean tell(Consumer<TestListener> call) {
                return events.tell(() -> call.accept(listener));
            }
        };
    }

    private JournalSettings.Builder journal(String name, long capBytes, int queueRecords) {
        return JournalSettings.builder(folder.resolve(name))
                .capBytes(capBytes)
                .maxPayloadBytes(MessageWriter.MAX_BYTES)
                .queueRecords(queueRecords)
                .heldEntries(HELD_ENTRIES)
                .backfillPerSecond(settings.get(Settings.BACKFILL_PER_SECOND));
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
}
