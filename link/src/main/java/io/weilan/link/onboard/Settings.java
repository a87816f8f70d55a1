package io.weilan.link.onboard;

import static io.weilan.link.onboard.Setting.choice;
import static io.weilan.link.onboard.Setting.duration;
import static io.weilan.link.onboard.Setting.flag;
import static io.weilan.link.onboard.Setting.path;
import static io.weilan.link.onboard.Setting.paths;
import static io.weilan.link.onboard.Setting.real;
import static io.weilan.link.onboard.Setting.realOrUnset;
import static io.weilan.link.onboard.Setting.secret;
import static io.weilan.link.onboard.Setting.text;
import static io.weilan.link.onboard.Setting.texts;
import static io.weilan.link.onboard.Setting.version;
import static io.weilan.link.onboard.Setting.whole;
import static io.weilan.link.onboard.Setting.zone;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import io.weilan.codec.AircraftClass;
import io.weilan.codec.mht2008.BearingUnit;
import io.weilan.core.Flag;
import io.weilan.fence.Action;
import io.weilan.fence.MonitorSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Every setting, with its key and its default. {@code docs/settings.md} says what each does.
 *
 * <p>Constants, so any thread may use them; reading one allocates nothing.
 */
public final class Settings {
    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final MonitorSettings MONITOR = MonitorSettings.DEFAULT;

    public static final Setting<Optional<Path>> DATA_DIR = add(path("data-dir"));

    // The aircraft, as MH/T 2011 tables 10 and 11 describe it. An empty text or a 0 is left out of a message.
    public static final Setting<String> REGNO = add(text("aircraft.regno", ""));
    public static final Setting<String> CPN = add(text("aircraft.cpn", ""));
    public static final Setting<String> SERIAL_NUMBER = add(text("aircraft.sn", ""));
    public static final Setting<String> MANUFACTURER = add(text("aircraft.fcname", ""));
    public static final Setting<String> CONTROLLER_SERIAL_NUMBER = add(text("aircraft.fcsn", ""));
    public static final Setting<String> CONTROLLER_VERSION = add(text("aircraft.ver", ""));
    public static final Setting<String> IMSI = add(text("aircraft.imsi", ""));
    public static final Setting<String> IMEI = add(text("aircraft.imei", ""));
    public static final Setting<String> PHONE = add(text("aircraft.phone", ""));
    public static final Setting<String> EMERGENCY_PROCEDURE = add(text("aircraft.proc", ""));
    public static final Setting<String> OPERATION_TYPE = add(text("aircraft.operation-type", ""));
    public static final Setting<String> DEVICE_ID = add(text("aircraft.vin", ""));
    public static final Setting<String> PRODUCTION_ID = add(text("aircraft.pvin", ""));
    public static final Setting<String> COMMUNICATION_ID = add(text("aircraft.cid", ""));
    public static final Setting<Flag> CAMERA = add(choice("aircraft.cam", Flag.UNKNOWN));
    public static final Setting<Integer> POWER_TYPE = add(whole("aircraft.pow", 0, 0, 3));
    public static final Setting<Integer> MISSION_TYPE = add(whole("aircraft.mission", 0, 0, 32));
    public static final Setting<AircraftClass> AIRCRAFT_CLASS = add(choice("aircraft.class", AircraftClass.OTHER));
    public static final Setting<Double> CRUISE_METRES_PER_SECOND = add(real("aircraft.cruise-speed", 10, 0.1, 300));

    public static final Setting<List<Path>> FENCE_FILES = add(paths("fences.files"));
    public static final Setting<List<Path>> TRUSTED_KEYS = add(paths("fences.trusted-keys"));
    public static final Setting<Long> MIN_BUNDLE_VERSION = add(version("fences.min-version"));
    public static final Setting<Boolean> KEEP_IN = add(flag("fences.keep-in", false));
    public static final Setting<List<String>> AUTHORISED = add(texts("fences.authorised"));
    public static final Setting<BearingUnit> BEARING_UNIT = add(choice("fences.bearing-unit", BearingUnit.UNSET));
    public static final Setting<Boolean> LIFT_AIRPORT_TOPS = add(flag("fences.lift-airport-tops", false));
    public static final Setting<Boolean> UNITE_INCLUSIONS = add(flag("fences.unite-inclusions", false));
    public static final Setting<ZoneId> TIME_ZONE = add(zone("fences.time-zone", ZoneOffset.UTC));

    public static final Setting<Boolean> FENCE_UPDATES = add(flag("fence-updates.enabled", true));
    public static final Setting<Duration> FENCE_UPDATE_PERIOD = add(duration("fence-updates.period", ofMinutes(5)));
    public static final Setting<Integer> FENCE_UPDATE_METRES = add(whole("fence-updates.distance", 5000, 10, 500_000));
    public static final Setting<Integer> FENCE_RADIUS_METRES =
            add(whole("fence-updates.radius", 25_000, 10, 1_000_000));
    public static final Setting<Duration> FENCE_UPDATE_TIMEOUT = add(duration("fence-updates.timeout", ofSeconds(30)));

    public static final Setting<Integer> SAFETY_LEVEL = add(whole("monitor.safety-level", MONITOR.safetyLevel(), 1, 4));
    public static final Setting<Double> HORIZONTAL_MARGIN_METRES =
            add(real("monitor.horizontal-margin", MONITOR.horizontalMarginMetres(), 0, 10_000));
    public static final Setting<Double> VERTICAL_MARGIN_METRES =
            add(real("monitor.vertical-margin", MONITOR.verticalMarginMetres(), 0, 10_000));
    public static final Setting<Double> NEAREST_RANGE_METRES =
            add(real("monitor.nearest-range", MONITOR.nearestRangeMetres(), 0, 30_000));
    public static final Setting<Double> BRAKING_METRES_PER_SECOND_SQUARED =
            add(real("monitor.braking", MONITOR.brakingMetresPerSecondSquared(), 0.1, 100));
    public static final Setting<Double> VERTICAL_BRAKING_METRES_PER_SECOND_SQUARED =
            add(real("monitor.vertical-braking", MONITOR.brakingMetresPerSecondSquared(), 0.1, 100));
    public static final Setting<Double> STAND_OFF_METRES =
            add(real("monitor.stand-off", MONITOR.standOffMetres(), 0, 1000));
    public static final Setting<Double> VERTICAL_STAND_OFF_METRES =
            add(real("monitor.vertical-stand-off", MONITOR.verticalStandOffMetres(), 0, 1000));
    public static final Setting<Double> TURN_RADIUS_METRES = add(real("monitor.turn-radius", 0, 0, 5000));
    public static final Setting<Double> RETURN_HEIGHT_METRES = add(real("monitor.return-height", 120, 0, 10_000));
    public static final Setting<Double> REACTION_SECONDS =
            add(real("monitor.reaction-seconds", MONITOR.reactionSeconds(), 0, 30));
    public static final Setting<Action> BREACH_ACTION = add(choice(
            "monitor.breach-action",
            MONITOR.breachAction(),
            List.of(Action.WARN, Action.HOLD, Action.RETURN, Action.LAND)));
    public static final Setting<Action> BLOCKED_RETURN_ACTION = add(
            choice("monitor.blocked-return-action", MONITOR.blockedReturnAction(), List.of(Action.HOLD, Action.LAND)));
    public static final Setting<Double> RELEASE_SECONDS =
            add(real("monitor.release-seconds", MONITOR.releaseSeconds(), 0, 600));
    public static final Setting<Double> RELEASE_METRES =
            add(real("monitor.release-distance", MONITOR.releaseMetres(), 0, 1000));
    public static final Setting<Duration> POSITION_TIMEOUT =
            add(duration("monitor.position-timeout", ofMillis(MONITOR.positionTimeoutMillis())));

    public static final Setting<Boolean> EXEMPT = add(flag("take-off.exempt", MONITOR.exemptFromCloud()));
    public static final Setting<Integer> MAX_FENCE_AGE_DAYS = add(whole(
            "take-off.max-fence-age-days",
            (int) ofMillis(MONITOR.maxFenceAgeMillis()).toDays(),
            1,
            36_500));
    public static final Setting<Double> MAX_CELL_DISTANCE_METRES =
            add(real("take-off.max-cell-distance", MONITOR.maxCellDistanceMetres(), 0, 1_000_000));

    public static final Setting<Double> REPORT_RATE_HZ = add(real("reports.rate", 1, 0.01, 50));
    public static final Setting<Integer> REPORT_WINDOW = add(whole("reports.window", 32, 1, 1024));
    public static final Setting<Integer> BACKFILL_PER_SECOND = add(whole("reports.backfill-rate", 2000, 1, 1_000_000));
    public static final Setting<Boolean> DELIVERED_ON_PUBACK = add(flag("reports.delivered-on-puback", false));

    public static final Setting<Integer> JOURNAL_MEGABYTES = add(whole("journal.max-mb", 0, 0, 1_000_000));
    public static final Setting<Optional<Path>> JOURNAL_KEY = add(path("journal.signing-key"));

    public static final Setting<Duration> REQUEST_TIMEOUT = add(duration("cloud.request-timeout", ofSeconds(5)));
    public static final Setting<Duration> HEARTBEAT_PERIOD = add(duration("cloud.heartbeat-period", ofSeconds(10)));
    public static final Setting<Integer> HEARTBEAT_MISSES = add(whole("cloud.heartbeat-misses", 6, 1, 100));
    public static final Setting<String> HEARTBEAT_TEXT = add(text("cloud.heartbeat-information", ""));
    public static final Setting<Action> LINK_LOSS_ACTION =
            add(choice("cloud.link-loss-action", Action.NONE, List.of(Action.NONE, Action.RETURN, Action.LAND)));
    public static final Setting<Integer> LAUNCH_MESSAGE_ID = add(whole("cloud.launch-msg-id", 50_011, 50_011, 59_999));
    public static final Setting<Duration> LAUNCH_VALIDITY = add(duration("cloud.launch-validity", ofMinutes(30)));

    public static final Setting<Duration> COMMAND_MAX_AGE = add(duration("commands.max-age", ofSeconds(30)));
    public static final Setting<Duration> COMMAND_OUTCOME_TIMEOUT =
            add(duration("commands.outcome-timeout", ofSeconds(30)));
    public static final Setting<Boolean> ALLOW_STOP_MOTORS = add(flag("commands.allow-stop-motors", false));
    public static final Setting<Boolean> ALLOW_TAKE_OFF = add(flag("commands.allow-take-off", false));

    /** Hidden like a password, in case someone writes one into it. */
    public static final Setting<String> BROKER = add(secret("mqtt.broker"));

    public static final Setting<String> CLIENT_ID = add(text("mqtt.client-id", "{regno}"));
    public static final Setting<String> USER = add(text("mqtt.user", ""));
    public static final Setting<String> PASSWORD = add(secret("mqtt.password"));
    public static final Setting<Optional<Path>> TRUST_STORE = add(path("mqtt.trust-store"));
    public static final Setting<String> TRUST_STORE_PASSWORD = add(secret("mqtt.trust-store-password"));
    public static final Setting<Optional<Path>> KEY_STORE = add(path("mqtt.key-store"));
    public static final Setting<String> KEY_STORE_PASSWORD = add(secret("mqtt.key-store-password"));
    public static final Setting<String> UP_TOPIC = add(text("mqtt.up-topic", "uav/{regno}/up"));
    public static final Setting<String> DOWN_TOPIC = add(text("mqtt.down-topic", "uav/{regno}/down"));
    public static final Setting<String> BROADCAST_TOPIC = add(text("mqtt.broadcast-topic", "uav/broadcast"));
    public static final Setting<Integer> QOS = add(whole("mqtt.qos", 1, 0, 1));
    public static final Setting<Duration> KEEP_ALIVE = add(duration("mqtt.keep-alive", ofSeconds(15)));
    public static final Setting<Duration> PING_TIMEOUT = add(duration("mqtt.ping-timeout", ofSeconds(10)));
    public static final Setting<Duration> CONNECT_TIMEOUT = add(duration("mqtt.connect-timeout", ofSeconds(15)));
    public static final Setting<Duration> ACK_TIMEOUT = add(duration("mqtt.ack-timeout", ofSeconds(60)));
    public static final Setting<Duration> BACKOFF_FIRST = add(duration("mqtt.backoff-first", ofMillis(250)));
    public static final Setting<Duration> BACKOFF_LONGEST = add(duration("mqtt.backoff-longest", ofSeconds(10)));
    public static final Setting<Duration> LONGEST_REST = add(duration("mqtt.longest-rest", ofMillis(2)));
    public static final Setting<Integer> MAX_MESSAGE_MEGABYTES = add(whole("mqtt.max-message-mb", 32, 1, 64));

    // The automation-level test interface. A number that is NaN is not set.
    public static final Setting<Profile> PROFILE = add(choice("profile", Profile.MHT2011));
    public static final Setting<String> TEST_PREFIX = add(text("test.prefix", ""));
    public static final Setting<String> TEST_DEVICE_ID = add(text("test.device-id", "{regno}"));
    public static final Setting<Boolean> TEST_TRAILING_SLASH = add(flag("test.trailing-slash", true));
    public static final Setting<Double> TEST_HORIZONTAL_TOLERANCE_METRES =
            add(real("test.horizontal-tolerance", 10, 0.1, 200));
    public static final Setting<Double> TEST_VERTICAL_TOLERANCE_METRES =
            add(real("test.vertical-tolerance", 5, 0.1, 200));
    public static final Setting<Double> TEST_CLIMB_METRES_PER_SECOND = add(real("test.climb-rate", 3, 0.1, 300));
    public static final Setting<Double> TEST_TERRAIN_LOWEST_METRES =
            add(realOrUnset("test.terrain-lowest", -500, 9000));
    public static final Setting<Double> TEST_TERRAIN_HIGHEST_METRES =
            add(realOrUnset("test.terrain-highest", -500, 9000));
    public static final Setting<Double> TEST_SITE_DIAMETER_METRES = add(realOrUnset("test.site-diameter", 0.1, 10_000));
    public static final Setting<Integer> TEST_IMAGE_MEGABYTES = add(whole("test.images-max-mb", 256, 1, 1_000_000));
    public static final Setting<String> TEST_UPLOAD_URL = add(secret("test.upload-url"));
    public static final Setting<Optional<Path>> TEST_FLIGHT_FILE = add(path("test.flight-file"));
    public static final Setting<Duration> TEST_UPLOAD_RETRY = add(duration("test.upload-retry", ofSeconds(10)));
    public static final Setting<Duration> TEST_UPLOAD_TIMEOUT = add(duration("test.upload-timeout", ofSeconds(60)));

    public static final Setting<Boolean> AUTOPILOT_ACT = add(flag("autopilot.act", false));
    public static final Setting<Integer> AUTOPILOT_SYSTEM_ID = add(whole("autopilot.system-id", 0, 0, 255));
    public static final Setting<Integer> AUTOPILOT_POSITION_HZ = add(whole("autopilot.position-rate", 10, 1, 50));
    public static final Setting<Double> AUTOPILOT_SLOW_METRES_PER_SECOND = add(real("autopilot.slow-speed", 5, 1, 100));
    public static final Setting<Duration> AUTOPILOT_HOLD_LIMIT = add(duration("autopilot.hold-limit", ofMinutes(1)));
    public static final Setting<Integer> AUTOPILOT_OVERRIDE_CHANNEL =
            add(whole("autopilot.override-channel", 0, 0, 18));
    public static final Setting<Boolean> AUTOPILOT_FENCE_COPY = add(flag("autopilot.fence-copy", false));
    public static final Setting<String> AUTOPILOT_SIGNING_KEY = add(secret("autopilot.signing-key"));

    private Settings() {}

    /** In the order of the manual. It allocates. */
    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static <T> Setting<T> add(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }
}
