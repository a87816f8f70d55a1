package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.AlarmLevel;
import io.weilan.codec.autotest.Camera;
import io.weilan.codec.autotest.TestValues;
import io.weilan.codec.autotest.wire.CloudMessage;
import io.weilan.codec.autotest.wire.Message;
import io.weilan.codec.autotest.wire.MessageWriter;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.mavlink.VehicleReadings;
import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.BadInputException;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.autotest.TestInterface;
import io.weilan.link.journal.Journal;
import io.weilan.link.journal.JournalCounter;
import io.weilan.link.mqtt.DisconnectReason;
import io.weilan.link.mqtt.IncomingMessage;
import io.weilan.link.mqtt.MqttSettings;
import io.weilan.link.mqtt.Qos;
import io.weilan.link.support.Failures;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import io.weilan.link.uplink.LinkSession;
import io.weilan.link.uplink.MqttSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The aircraft's side of the test interface. Reports, images and their acknowledgements allocate nothing. */
public final class TestDialect extends MqttSession implements Dialect, TestInterface {
    /** Enough for the longest route. The link thread parses these messages, so their size must be limited. */
    private static final int MAX_MESSAGE_BYTES = 2 << 20;

    /** A link that is down for 60 s is lost, as it is after six missed heartbeats in MH/T 2011. */
    private static final long LOST_NANOS = 60_000_000_000L;

    /** Images have a journal of their own, so that they can never push a report out. */
    public record Stores(Journal images, Uploader uploads, Path orders) {}

    private final TestSettings settings;
    private final TestHost host;
    private final Stores stores;
    private final AircraftView aircraft;
    private final MessageWriter writer;
    private final Sender sender;
    private final MessageWriter.Sink direct;
    private final Reporter reporter;
    private final FlightLifecycle flights;
    private final CommandHandler commands;
    private volatile LinkState state = LinkState.CONNECTING;
    private boolean everConnected;
    private long downNanos;

    /** It blocks while it reads the stored orders. */
    public TestDialect(
            TestSettings settings,
            RouteRules rules,
            MqttSettings mqtt,
            LinkContext context,
            TestHost host,
            Stores stores) {
        super(context, withSubscriptions(mqtt, settings));
        this.settings = settings;
        this.host = host;
        this.stores = stores;
        writer = new MessageWriter(settings.deviceId());
        sender = new Sender(settings, client, context, stores.images.outbox());
        direct = sender::sendNow;
        aircraft = new AircraftView(context);
        OrderStore orders = new OrderStore(stores.orders, context.worker);
        reporter = new Reporter(context, aircraft, writer, stores.images);
        flights = new FlightLifecycle(settings, context, host, aircraft, reporter, orders, this::uploadFlightFile);
        commands = new CommandHandler(settings, rules, context, host, aircraft, reporter, flights, orders);
        if (orders.flying.length > 0) {
            resume(orders.flying, rules);
        }
    }

    private static MqttSettings withSubscriptions(MqttSettings mqtt, TestSettings settings) {
        String filter = settings.fromCloud() + "+/+/" + settings.deviceId();
        mqtt.subscribe(filter + "/", Qos.AT_LEAST_ONCE).subscribe(filter, Qos.AT_LEAST_ONCE);
        return mqtt.maxIncomingBytes(MAX_MESSAGE_BYTES);
    }

    @Override
    public LinkSession session() {
        return this;
    }

    @Override
    public void onVerdict(Pass pass) {
        aircraft.update(pass);
    }

    @Override
    public void onFlightEnd(String message) {
        aircraft.flightEnds.incrementAndGet();
    }

    @Override
    public int doWork(long nowNanos) {
        int work = context.beginStep(nowNanos) + client.doWork(nowNanos);
        commands.timeOut();
        flights.watch();
        work += reporter.reportDue();
        if (client.isConnected()) {
            work += sender.sendDue();
            if (flights.hasNoticeToSend() && isAllDelivered()) {
                work += flights.sendNotice(writer, direct);
            }
        } else if (everConnected && state == LinkState.CONNECTING && nowNanos - downNanos >= LOST_NANOS) {
            context.increment(LinkCounter.LINK_LOSSES);
            enter(LinkState.LOST);
        }
        return work;
    }

    @Override
    public LinkState state() {
        return state;
    }

    @Override
    public CompletableFuture<Reply> requestLaunch(LaunchRequest request) {
        return CompletableFuture.failedFuture(
                new IllegalStateException("in the test interface the cloud orders a take-off; none is applied for"));
    }

    @Override
    public void close() {
        context.beginStep(context.nowNanos());
        flights.watch();
        state = LinkState.OFF;
        client.close();
    }

    @Override
    public TestValues values() {
        return reporter.values;
    }

    @Override
    public void fillFrom(VehicleReadings readings) {
        reporter.readings = readings;
    }

    @Override
    public String orderNo() {
        return flights.orderNo();
    }

    @Override
    public boolean alarm(String id, String name, AlarmLevel level, String tips) {
        String order = flights.orderNo();
        if (order.isEmpty() || state == LinkState.OFF) {
            return false;
        }
        context.post(() -> reporter.alarm(order, id, name, level, tips));
        return true;
    }

    @Override
    public void image(Camera camera, byte[] encoded, int length) {
        reporter.feed(camera).offer(encoded, length);
    }

    @Override
    public void upload(String orderNo, Path file) throws IOException {
        stores.uploads.add(orderNo, file);
    }

    @Override
    public void onConnected() {
        everConnected = true;
        sender.linkUp();
        enter(LinkState.ONLINE);
    }

    @Override
    public void onDisconnected(DisconnectReason reason) {
        downNanos = context.nowNanos();
        sender.linkDown();
        flights.linkDown();
        enter(LinkState.CONNECTING);
    }

    @Override
    public void onMessage(IncomingMessage message) {
        if (message.retained()) {
            ignore(null, "the broker had kept it from an earlier time");
            return;
        }
        String subject = subjectOf(message);
        try {
            take(subject, message.keepPayload());
        } catch (BadInputException problem) {
            ignore(replyTo(subject), Failures.reason(problem));
        }
    }

    @Override
    public void onOversized(IncomingMessage message, int payloadBytes) {
        ignore(replyTo(subjectOf(message)), "its " + payloadBytes + " bytes are over the limit");
    }

    @Override
    public void onAcknowledged(long token) {
        sender.acknowledged(token);
    }

    @Override
    public void onSubscriptionRefused(int subscription) {
        log.error("the broker refused the topics under {}; is the prefix the one given?", settings.fromCloud());
    }

    /** The cloud may close an order when it hears that the flight is over, so the backlog goes first. */
    private boolean isAllDelivered() {
        return context.journal.count(JournalCounter.WAITING) + stores.images.count(JournalCounter.WAITING) == 0
                && !reporter.isStoringAnImage();
    }

    private void resume(byte[] stored, RouteRules rules) {
        try {
            CloudMessage command = CloudMessage.read(stored);
            RouteTracker tracker = new RouteTracker(rules.area(command, command.utcMillis()));
            context.post(() -> flights.fly(command.orderNo(), tracker, true));
        } catch (BadInputException problem) {
            log.error("the flight from before the restart cannot be resumed: {}", Failures.reason(problem));
        }
    }

    private void uploadFlightFile(String orderNo) {
        settings.flightFile()
                .ifPresent(file -> context.worker.execute(() -> {
                    try {
                        upload(orderNo, file);
                    } catch (IOException | BadInputException problem) {
                        log.error("the file of order {} cannot be uploaded: {}", orderNo, problem.toString());
                        host.tell(listener -> listener.onUpload(orderNo, false, problem.toString()));
                    }
                }));
    }

    private void enter(LinkState next) {
        if (state != LinkState.OFF) {
            state = next;
            host.linkState(next);
        }
    }

    private void take(String subject, byte[] bytes) {
        CloudMessage message = CloudMessage.read(bytes);
        switch (subject) {
            case "Req/UavTakeOff" -> commands.takeOff(message, bytes);
            case "CMD/InjectFault" -> commands.fault(message);
            case "Req/OverFly" -> commands.termination(message);
            case "Resp/UavTakeOffOver" -> flights.answered(message);
            case "Resp/TakeOffStatus" -> {
                String order = message.orderNo().isEmpty() ? flights.orderNo() : message.orderNo();
                boolean accepted = message.isAccepted();
                String reason = message.reason();
                host.tell(listener -> listener.onTakeOffStatus(order, accepted, reason));
            }
            default -> ignore(null, "its topic, " + Texts.quote(subject) + ", is not one of annex B");
        }
    }

    /** The two topic levels between the direction and the device id, such as {@code Req/OverFly}. */
    private String subjectOf(IncomingMessage message) {
        if (message.subscription() == IncomingMessage.NO_SUBSCRIPTION) {
            return "";
        }
        String[] levels =
                message.topic().substring(settings.fromCloud().length()).split("/", -1);
        return levels[0] + "/" + levels[1];
    }

    private static @Nullable Message replyTo(String subject) {
        return switch (subject) {
            case "Req/UavTakeOff" -> Message.TAKE_OFF_REPLY;
            case "CMD/InjectFault" -> Message.FAULT_REPLY;
            case "Req/OverFly" -> Message.TERMINATION_REPLY;
            default -> null;
        };
    }

    private void ignore(@Nullable Message reply, String reason) {
        badMessage(reason);
        if (reply != null) {
            commands.unreadable(reply, reason);
        }
    }
}
