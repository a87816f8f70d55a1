package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.link.fencestore.FenceStore;
import io.weilan.link.support.Failures;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Asks for fence updates: once online, before take-off, by period and by distance flown (MH/T 2011 §6.3.4). */
final class FenceUpdater {
    private static final int ATTEMPTS = 3;
    private static final long PAUSE_AFTER_FAILURE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final long ODOMETER_PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** One minute that a verdict looks ahead, plus one for the update to arrive. */
    private static final double LOOK_AHEAD_SECONDS = 120;

    private static final int MAX_RADIUS_METRES = 2_000_000;

    private record Query(Position centre, double altitudeMetres, int radiusMetres, long version, long round) {}

    private final Mht2011Settings.Fences settings;
    private final FenceStore fences;
    private final Publisher publisher;
    private final LinkContext context;
    private final CloudEvents events;
    private final PendingRequest request;
    private @Nullable Query asked;
    private @Nullable Query lastApplied;
    private boolean applying;
    private boolean wanted = true;
    private long askedInRound;
    private long finishedNanos;
    private long pauseNanos;
    private long measuredNanos;
    private boolean measuring;
    private double measuredLatDegrees;
    private double measuredLonDegrees;
    private double flownMetres;

    FenceUpdater(
            Mht2011Settings.Fences settings,
            FenceStore fences,
            Publisher publisher,
            LinkContext context,
            CloudEvents events) {
        this.settings = settings;
        this.fences = fences;
        this.publisher = publisher;
        this.context = context;
        this.events = events;
        this.request = new PendingRequest(publisher, context, settings.timeout());
    }

    /** A pending request is lost with the connection, so it will be made again. */
    void linkDown() {
        wanted |= asked != null;
        asked = null;
        request.reset();
    }

    /** Call while online. */
    int sendDue() {
        if (!settings.enabled() || applying) {
            return 0;
        }
        if (asked == null) {
            AircraftState aircraft = context.aircraft();
            if (!aircraft.hasPosition() || !isDue(aircraft)) {
                return 0;
            }
            asked = ask(aircraft);
        }
        if (!request.isDue() || !publisher.hasRoom()) {
            return 0;
        }
        if (request.attempts() == ATTEMPTS) {
            failed("the cloud did not answer");
            return 1;
        }
        Position centre = asked.centre();
        publisher.send(publisher
                .head(MessageIds.FENCE_UPDATE, request.attempt())
                .fenceRequest(
                        asked.version(), centre.latE7(), centre.lonE7(), asked.altitudeMetres(), asked.radiusMetres()));
        return 1;
    }

    /** Takes a reply, and returns whether it belongs to the pending request. */
    boolean answered(long number, Reply reply, byte[] message) {
        Query query = asked;
        if (query == null || !request.matchReply(number)) {
            return false;
        }
        if (!Reply.isSuccess(reply.code())) {
            failed("the cloud refused with " + reply.code() + " " + reply.message());
            return true;
        }
        asked = null;
        applying = true;
        var unused = fences.apply(message, query.centre(), query.radiusMetres(), query.version())
                .whenComplete((result, problem) -> context.post(() -> applied(query, problem)));
        return true;
    }

    private boolean isDue(AircraftState aircraft) {
        measureFlown(aircraft);
        return wanted
                || askedInRound != context.clearance.round()
                || context.nowNanos() - finishedNanos >= pauseNanos
                || flownMetres >= settings.distanceMetres();
    }

    private void measureFlown(AircraftState aircraft) {
        if (measuring && context.nowNanos() - measuredNanos < ODOMETER_PERIOD_NANOS) {
            return;
        }
        if (measuring) {
            flownMetres += Wgs84.distanceMetres(
                    measuredLatDegrees, measuredLonDegrees, aircraft.latDegrees(), aircraft.lonDegrees());
        }
        measuring = true;
        measuredNanos = context.nowNanos();
        measuredLatDegrees = aircraft.latDegrees();
        measuredLonDegrees = aircraft.lonDegrees();
    }

    private Query ask(AircraftState aircraft) {
        wanted = false;
        flownMetres = 0;
        askedInRound = context.clearance.round();
        request.reset();
        Position centre = new Position(aircraft.latE7(), aircraft.lonE7());
        int radiusMetres = radiusMetres(centre, aircraft.groundSpeedMetresPerSecond());
        long version = fences.versionFor(centre, radiusMetres);
        return new Query(centre, aircraft.altitudeMetres(), radiusMetres, version, askedInRound);
    }

    /**
     * The aircraft can ask for changes only within a circle whose fences it already has. So a new circle gets twice the
     * radius that is needed, and later requests stay inside it for as long as possible.
     */
    private int radiusMetres(Position centre, double metresPerSecond) {
        double speed = Double.isFinite(metresPerSecond) ? metresPerSecond : 0;
        double reach = Math.max(
                settings.distanceMetres() + speed * LOOK_AHEAD_SECONDS,
                speed * (double) settings.period().toSeconds());
        double needed = Math.max(settings.leastRadiusMetres(), reach);
        if (lastApplied != null) {
            double inside =
                    lastApplied.radiusMetres() - Math.ceil(lastApplied.centre().metresTo(centre));
            if (inside >= needed) {
                return (int) inside;
            }
        }
        return (int) Math.min(MAX_RADIUS_METRES, Math.ceil(2 * needed));
    }

    private void applied(Query query, @Nullable Throwable problem) {
        applying = false;
        if (problem != null) {
            failed(Failures.reason(problem));
            return;
        }
        lastApplied = query;
        context.clearance.passFences(query.round());
        context.increment(LinkCounter.FENCE_UPDATES);
        finishedNanos = context.nowNanos();
        pauseNanos = settings.period().toNanos();
    }

    private void failed(String reason) {
        asked = null;
        request.reset();
        finishedNanos = context.nowNanos();
        pauseNanos = Math.min(settings.period().toNanos(), PAUSE_AFTER_FAILURE_NANOS);
        context.increment(LinkCounter.FENCE_UPDATE_FAILURES);
        events.fenceUpdateFailed(reason);
    }
}
