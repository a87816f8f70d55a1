package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.wire.CloudMessage;
import io.weilan.codec.autotest.wire.MessageWriter;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import java.util.function.Consumer;

/** A flight from its accepted take-off to the cloud's answer that it is over (B.6.1, B.6.2). For the link thread. */
final class FlightLifecycle {
    private static final int MAX_NOTICES = 10;

    private final LinkContext context;
    private final TestHost host;
    private final AircraftView aircraft;
    private final Reporter reporter;
    private final OrderStore orders;
    private final long timeoutNanos;
    private final Consumer<String> whenOver;
    private volatile String orderNo = "";
    private boolean wasInTheAir;
    private long endsSeen;
    private int notices;
    private long noticeNanos;

    FlightLifecycle(
            TestSettings settings,
            LinkContext context,
            TestHost host,
            AircraftView aircraft,
            Reporter reporter,
            OrderStore orders,
            Consumer<String> whenOver) {
        this.context = context;
        this.host = host;
        this.aircraft = aircraft;
        this.reporter = reporter;
        this.orders = orders;
        this.timeoutNanos = settings.requestTimeout().toNanos();
        this.whenOver = whenOver;
    }

    /** Any thread; empty between flights. */
    String orderNo() {
        return orderNo;
    }

    /** Begins a flight. If an earlier order was never ended, it ends now. */
    void begin(String newOrderNo, byte[] command, RouteTracker tracker) {
        if (!newOrderNo.equals(orderNo)) {
            end();
        }
        if (orders.ending.indexOf(newOrderNo) == 0) {
            notices = 0;
        }
        orders.ending.remove(newOrderNo);
        orders.flying = command;
        orders.save();
        fly(newOrderNo, tracker, false);
    }

    /** Starts following and reporting. A flight {@code resumed} after a restart ends once the aircraft is down. */
    void fly(String newOrderNo, RouteTracker tracker, boolean resumed) {
        String routeId = tracker.area().route().id();
        orderNo = newOrderNo;
        wasInTheAir = resumed;
        context.clearance.takeOffOrdered = true;
        host.follow(routeId, tracker);
        reporter.begin(newOrderNo, routeId.matches("\\d{1,18}") ? Long.parseLong(routeId) : -1, !resumed);
    }

    /** A termination was accepted. If the aircraft never took off, no landing will come, so the flight ends now. */
    void terminated() {
        if (!wasInTheAir && !aircraft.isInTheAir()) {
            end();
        }
    }

    void watch() {
        long ends = aircraft.flightEnds.get();
        boolean asked = ends != endsSeen;
        endsSeen = ends;
        wasInTheAir |= aircraft.isInTheAir();
        if (asked || (wasInTheAir && aircraft.isDown())) {
            end();
        }
    }

    boolean hasNoticeToSend() {
        return !orders.ending.isEmpty();
    }

    int sendNotice(MessageWriter writer, MessageWriter.Sink sink) {
        if (notices > 0 && context.nowNanos() - noticeNanos < timeoutNanos) {
            return 0;
        }
        if (notices > 0) {
            context.increment(LinkCounter.TIMEOUTS);
        }
        if (notices == MAX_NOTICES) {
            settle(orders.ending.get(0), false, "the cloud did not answer");
        } else {
            notices++;
            noticeNanos = context.nowNanos();
            writer.head(orders.ending.get(0), context.utcMillis()).flightOver(sink);
        }
        return 1;
    }

    /** Notices that were lost with the connection do not count toward the limit. */
    void linkDown() {
        notices = 0;
    }

    /** Table B.23 shows no head, so an answer without an order number belongs to the notice that was sent last. */
    void answered(CloudMessage answer) {
        String order = answer.orderNo().isEmpty() && notices > 0 ? orders.ending.get(0) : answer.orderNo();
        if (orders.ending.contains(order)) {
            settle(order, answer.isAccepted(), answer.reason());
        } else {
            context.increment(LinkCounter.STRAY_REPLIES);
        }
    }

    private void settle(String order, boolean accepted, String message) {
        orders.ending.remove(order);
        orders.save();
        notices = 0;
        host.tell(listener -> listener.onFlightOver(order, accepted, message));
    }

    private void end() {
        String order = orderNo;
        if (order.isEmpty()) {
            return;
        }
        orderNo = "";
        context.clearance.takeOffOrdered = false;
        reporter.end();
        host.stopFollowing();
        // The upload is queued before the save. After a restart between the two, the flight ends and is uploaded again.
        whenOver.accept(order);
        orders.flying = new byte[0];
        orders.ending.add(order);
        orders.save();
    }
}
