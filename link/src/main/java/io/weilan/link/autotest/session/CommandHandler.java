package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.wire.CloudMessage;
import io.weilan.codec.autotest.wire.Message;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.autotest.TestListener;
import io.weilan.link.support.Failures;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks the cloud's three commands, passes each on once, and answers it (B.3, B.4, B.7). For the link thread. */
final class CommandHandler {
    private static final Logger LOG = LoggerFactory.getLogger(CommandHandler.class);
    private static final int MAX_OPEN = 16;

    /** A command whose outcome the cloud waits for. */
    private final class PendingCommand implements CommandReply {
        final Message reply;
        final CloudMessage command;
        final String orderNo;
        final long sinceNanos = context.nowNanos();
        Runnable whenDone = () -> {};
        volatile boolean withdrawn;
        boolean settled;

        PendingCommand(Message reply, CloudMessage command) {
            this.reply = reply;
            this.command = command;
            boolean inherits = command.orderNo().isEmpty() && reply != Message.TAKE_OFF_REPLY;
            orderNo = inherits ? flights.orderNo() : command.orderNo();
        }

        /** The key by which a repeated command is recognised. It is empty if the command has no id and no time. */
        String key() {
            boolean hasUid = command.uid() != CloudMessage.NO_UID;
            return hasUid || command.utcMillis() != AircraftState.NO_TIME
                    ? reply.code() + " " + (hasUid ? command.uid() : command.utcMillis()) + " " + orderNo + " "
                            + command.body().get("fault_type").text()
                    : "";
        }

        @Override
        public void done() {
            context.post(() -> settle(this, true, ""));
        }

        @Override
        public void refuse(String reason) {
            context.post(() -> settle(this, false, reason));
        }

        @Override
        public void fail(String reason) {
            refuse(reason);
        }
    }

    private final TestSettings settings;
    private final RouteRules rules;
    private final LinkContext context;
    private final TestHost host;
    private final AircraftView aircraft;
    private final Reporter reporter;
    private final FlightLifecycle flights;
    private final OrderStore orders;
    private final List<PendingCommand> open = new ArrayList<>();

    CommandHandler(
            TestSettings settings,
            RouteRules rules,
            LinkContext context,
            TestHost host,
            AircraftView aircraft,
            Reporter reporter,
            FlightLifecycle flights,
            OrderStore orders) {
        this.settings = settings;
        this.rules = rules;
        this.context = context;
        this.host = host;
        this.aircraft = aircraft;
        this.reporter = reporter;
        this.flights = flights;
        this.orders = orders;
    }

    void takeOff(CloudMessage command, byte[] bytes) {
        PendingCommand order = new PendingCommand(Message.TAKE_OFF_REPLY, command);
        if (!admit(order, takeOffObjection(order))) {
            return;
        }
        long startUtcMillis = context.utcMillis();
        context.worker.execute(() -> {
            try {
                ProtectionArea area = rules.area(command, startUtcMillis);
                rules.check(area, host.fences());
                RouteTracker tracker = new RouteTracker(area);
                context.post(() -> routePassed(order, bytes, tracker));
            } catch (RuntimeException problem) {
                context.post(() -> reject(order, Failures.reason(problem)));
            }
        });
    }

    void fault(CloudMessage command) {
        String type = command.body().get("fault_type").text();
        PendingCommand fault = new PendingCommand(Message.FAULT_REPLY, command);
        String objection = type.isBlank() ? "fault_type is missing" : otherOrder(fault);
        if (admit(fault, objection.isEmpty() ? staleness(command) : objection)) {
            pass(fault, (listener, reply) -> listener.onFault(type, reply));
        }
    }

    /** A termination is passed on however late it is, because ending a flight is the safe choice. */
    void termination(CloudMessage command) {
        String status = command.body().get("status").text();
        PendingCommand termination = new PendingCommand(Message.TERMINATION_REPLY, command);
        boolean ends = status.isEmpty() || status.equals("1");
        if (!admit(termination, ends ? otherOrder(termination) : "status is " + Texts.quote(status) + ", not 1")) {
            return;
        }
        for (PendingCommand other : List.copyOf(open)) {
            if (other.reply == Message.TAKE_OFF_REPLY) {
                withdraw(other, "the flight was terminated");
            }
        }
        termination.whenDone = flights::terminated;
        pass(termination, TestListener::onTermination);
    }

    /** Answers what could not be read, so that the cloud does not wait. */
    void unreadable(Message reply, String reason) {
        reporter.reply(reply, flights.orderNo(), CloudMessage.NO_UID, false, reason);
    }

    /** Answers the oldest command if it has timed out. Otherwise it allocates nothing. */
    void timeOut() {
        if (!open.isEmpty()
                && context.nowNanos() - open.get(0).sinceNanos
                        >= settings.outcomeTimeout().toNanos()) {
            withdraw(open.get(0), "the outcome is not known");
        }
    }

    private String takeOffObjection(PendingCommand order) {
        if (order.orderNo.isBlank()) {
            return "head.order_no is missing";
        }
        if (aircraft.isInTheAir()) {
            return "the aircraft is in the air";
        }
        if (isTakeOffOpen()) {
            return "another take-off command is being carried out";
        }
        return staleness(order.command);
    }

    private String staleness(CloudMessage command) {
        long ageMillis = context.utcMillis() - command.utcMillis();
        boolean stale = command.utcMillis() != AircraftState.NO_TIME
                && ageMillis > settings.commandMaxAge().toMillis();
        return stale ? "the command is " + ageMillis / 1000 + " s old" : "";
    }

    private String otherOrder(PendingCommand command) {
        String flown = flights.orderNo();
        boolean other = !flown.isEmpty()
                && !flown.equals(command.orderNo)
                && open.stream().noneMatch(waiting -> waiting.orderNo.equals(command.orderNo));
        return other ? "the aircraft is flying order " + flown : "";
    }

    /** Returns true if the command is new and is to be carried out. Otherwise it has been dealt with here. */
    private boolean admit(PendingCommand command, String objection) {
        String key = command.key();
        String device = command.command.deviceId();
        if (!device.isEmpty() && !device.equals(settings.deviceId())) {
            reject(command, "head.dev_id is " + Texts.quote(device) + ", not this aircraft's");
        } else if (!key.isEmpty() && orders.wasObeyed(key)) {
            context.increment(LinkCounter.DUPLICATES);
            answer(command, true, "");
        } else if (!key.isEmpty() && open.stream().anyMatch(other -> other.key().equals(key))) {
            context.increment(LinkCounter.DUPLICATES);
        } else if (!objection.isEmpty()) {
            reject(command, objection);
        } else if (open.size() >= MAX_OPEN && command.reply != Message.TERMINATION_REPLY) {
            reject(command, "the aircraft is too busy");
        } else {
            open.add(command);
            return true;
        }
        return false;
    }

    private void routePassed(PendingCommand order, byte[] bytes, RouteTracker tracker) {
        if (order.withdrawn) {
            return;
        }
        Route route = tracker.area().route();
        AircraftState state = aircraft.state();
        if (!state.hasPosition()) {
            reject(order, "the aircraft's position is not known");
            return;
        }
        double metres = route.takeOff().position().metresTo(new Position(state.latE7(), state.lonE7()));
        if (metres > rules.tolerances().halfWidthMetres()) {
            reject(order, "the aircraft is " + Math.round(metres) + " m from the take-off site");
            return;
        }
        route.warnings().forEach(warning -> LOG.warn("order {}: {}", order.orderNo, warning));
        context.clearance.takeOffOrdered = true;
        order.whenDone = () -> flights.begin(order.orderNo, bytes, tracker);
        pass(order, (listener, reply) -> listener.onTakeOff(order.orderNo, route, reply));
    }

    private void pass(PendingCommand command, BiConsumer<TestListener, CommandReply> call) {
        context.increment(LinkCounter.COMMANDS_ACCEPTED);
        boolean told = host.tell(listener -> {
            try {
                if (!command.withdrawn || command.reply == Message.TERMINATION_REPLY) {
                    call.accept(listener, command);
                }
            } catch (RuntimeException problem) {
                command.fail(Failures.reason(problem));
                throw problem;
            }
        });
        if (!told) {
            settle(command, false, "the aircraft is too busy");
        }
    }

    private void reject(PendingCommand command, String reason) {
        LOG.warn("a command from the cloud was refused: {}", Texts.printable(reason));
        context.increment(LinkCounter.COMMANDS_REFUSED);
        settle(command, false, reason);
    }

    /** Tells the cloud that the command failed. If the aircraft still carries it out later, a second reply says so. */
    private void withdraw(PendingCommand command, String reason) {
        command.withdrawn = true;
        close(command);
        answer(command, false, reason);
    }

    private void settle(PendingCommand command, boolean accepted, String reason) {
        if (command.settled) {
            return;
        }
        command.settled = true;
        if (accepted || !command.withdrawn) {
            answer(command, accepted, reason);
        }
        if (accepted) {
            orders.noteObeyed(command.key());
            command.whenDone.run();
            orders.save();
        }
        close(command);
    }

    private void close(PendingCommand command) {
        open.remove(command);
        context.clearance.takeOffOrdered &= !flights.orderNo().isEmpty() || isTakeOffOpen();
    }

    private boolean isTakeOffOpen() {
        return open.stream().anyMatch(command -> command.reply == Message.TAKE_OFF_REPLY);
    }

    private void answer(PendingCommand command, boolean accepted, String reason) {
        reporter.reply(command.reply, command.orderNo, command.command.uid(), accepted, reason);
    }
}
