package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.AlarmLevel;
import io.weilan.codec.autotest.Camera;
import io.weilan.codec.autotest.TestValues;
import io.weilan.codec.autotest.wire.Message;
import io.weilan.codec.autotest.wire.MessageWriter;
import io.weilan.codec.autotest.wire.ReportSources;
import io.weilan.codec.autotest.wire.ReportWriter;
import io.weilan.codec.mavlink.VehicleReadings;
import io.weilan.fence.Status;
import io.weilan.link.journal.Journal;
import io.weilan.link.uplink.LinkContext;
import org.jspecify.annotations.Nullable;

/** Makes the reports of B.5 at their rates, online or not, and journals them. It allocates nothing. */
final class Reporter {
    private static final long ROUND_NANOS = 1_000_000_000;
    private static final int ROUNDS_PER_IMAGE = 2;

    /** The single weather report waits this many seconds after lift-off for the integrator to supply the weather. */
    private static final int WEATHER_ROUNDS = 10;

    final TestValues values = new TestValues();
    volatile @Nullable VehicleReadings readings;

    private final LinkContext context;
    private final AircraftView aircraft;
    private final MessageWriter writer;
    private final MessageWriter.Sink sink;
    private final ReportSources sources = new ReportSources(values);
    private final ReportWriter reports;
    private final ImageFeed front;
    private final ImageFeed down;
    private String orderNo = "";
    private long routeId;
    private long dueNanos;
    private long rounds;
    private int roundsInTheAir;
    private boolean weatherDue;
    private Status alarmStatus = Status.CLEAR;
    private String alarmFenceId = "";

    Reporter(LinkContext context, AircraftView aircraft, MessageWriter writer, Journal images) {
        this.context = context;
        this.aircraft = aircraft;
        this.writer = writer;
        sink = context.journal::append;
        reports = new ReportWriter(writer, sources, sink);
        front = new ImageFeed(Message.FRONT_IMAGE, writer, images);
        down = new ImageFeed(Message.DOWN_IMAGE, writer, images);
    }

    /** Any thread. */
    ImageFeed feed(Camera camera) {
        return camera == Camera.FRONT_LEFT ? front : down;
    }

    /** The route's id is negative if it is not a number. */
    void begin(String newOrderNo, long newRouteId, boolean withWeather) {
        orderNo = newOrderNo;
        routeId = newRouteId;
        dueNanos = context.nowNanos();
        rounds = 0;
        roundsInTheAir = 0;
        weatherDue = withWeather;
        alarmStatus = Status.CLEAR;
        alarmFenceId = "";
        front.forget();
        down.forget();
    }

    void end() {
        if (weatherDue && roundsInTheAir > 0) {
            head();
            reports.weather();
        }
        orderNo = "";
    }

    int reportDue() {
        int work = front.storeDue() + down.storeDue();
        if (orderNo.isEmpty()) {
            return work;
        }
        watchFences();
        long lateNanos = context.nowNanos() - dueNanos;
        if (lateNanos < 0) {
            return work;
        }
        // Rounds fall due at fixed times. A round that was missed is skipped.
        dueNanos = context.nowNanos() + ROUND_NANOS - lateNanos % ROUND_NANOS;
        round();
        return work + 1;
    }

    boolean isStoringAnImage() {
        return front.isBusy() || down.isBusy();
    }

    void alarm(String order, String id, String name, AlarmLevel level, String tips) {
        writer.head(order, context.utcMillis()).alarm(id, name, level, tips, sink);
    }

    void reply(Message message, String order, long uid, boolean accepted, String reason) {
        writer.head(order, context.utcMillis()).reply(message, uid, accepted, reason, sink);
    }

    private void round() {
        boolean inTheAir = aircraft.isInTheAir();
        head();
        sources.use(readings, aircraft.state(), aircraft.routeMetres, aircraft.isFresh() && aircraft.onBranch);
        reports.everySecond(routeId);
        if (weatherDue && inTheAir && (++roundsInTheAir >= WEATHER_ROUNDS || reports.hasWeather())) {
            weatherDue = false;
            reports.weather();
        }
        if (rounds++ % ROUNDS_PER_IMAGE == 0) {
            front.take(orderNo, context.utcMillis());
            down.take(orderNo, context.utcMillis());
        }
    }

    private void head() {
        writer.head(orderNo, context.utcMillis());
    }

    private void watchFences() {
        Status status = aircraft.isFresh() ? aircraft.status : Status.UNKNOWN;
        String fenceId = status == Status.CLEAR || status == Status.UNKNOWN ? "" : aircraft.fenceId;
        if (status == alarmStatus && fenceId.equals(alarmFenceId)) {
            return;
        }
        alarmStatus = status;
        alarmFenceId = fenceId;
        AlarmLevel level = switch (status) {
            case CLEAR -> AlarmLevel.NONE;
            case CAUTION -> AlarmLevel.INFO;
            case WARNING, UNKNOWN -> AlarmLevel.WARNING;
            case BREACH -> AlarmLevel.EMERGENCY;
        };
        alarm(orderNo, "geofence", "电子围栏", level, status == Status.UNKNOWN ? "position unknown" : fenceId);
    }
}
