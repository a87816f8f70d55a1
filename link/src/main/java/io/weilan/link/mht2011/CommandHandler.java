package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.link.fencestore.FenceStore;
import io.weilan.link.support.Failures;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks the cloud's commands, alarms, notices and area controls, passes each on at most once, and answers it. */
final class CommandHandler {
    private static final Logger LOG = LoggerFactory.getLogger(CommandHandler.class);
    private static final int MAX_OPEN = 64;
    private static final Reply NO_OUTCOME = new Reply(Reply.SYSTEM_ERROR, "passed on, but no outcome was reported");

    /** Commands that let the aircraft move. One that arrives late must not undo a command issued after it. */
    private static final Set<ControlCommand.Type> PERMISSIVE = EnumSet.of(
            ControlCommand.Type.RESUME,
            ControlCommand.Type.TAKE_OFF,
            ControlCommand.Type.GO_TO,
            ControlCommand.Type.ALLOW_TAKE_OFF);

    private final Mht2011Settings settings;
    private final FenceStore fences;
    private final LinkContext context;
    private final CloudEvents events;
    private final CommandHistory history;
    private final ReplyQueue replies;
    private final List<PendingCommand> open = new ArrayList<>();
    private long newestIssuedUtcMillis;
    private long cloudUtcMillis = AircraftState.NO_TIME;
    private long cloudUtcAtNanos;

    CommandHandler(
            Mht2011Settings settings,
            FenceStore fences,
            LinkContext context,
            CloudEvents events,
            CommandHistory history,
            ReplyQueue replies) {
        this.settings = settings;
        this.fences = fences;
        this.context = context;
        this.events = events;
        this.history = history;
        this.replies = replies;
    }

    /** Notes the cloud's time at the access check. It is used if neither the board nor the aircraft has one. */
    void cloudTime(long utcMillis) {
        cloudUtcMillis = utcMillis;
        cloudUtcAtNanos = context.nowNanos();
    }

    void receive(Downlink message, boolean ownTopic, boolean retained) {
        try {
            if (!message.concernsArea() && !isAddressedHere(message, ownTopic)) {
                if (ownTopic) {
                    refuse(message, "it is addressed to another aircraft");
                }
            } else if (!answerIfDuplicate(message)) {
                act(message, retained);
            }
        } catch (BadInputException problem) {
            context.increment(LinkCounter.BAD_MESSAGES);
            refuse(message, Failures.reason(problem));
            if (message.messageId() == MessageIds.AREA_CONTROL) {
                events.fenceUpdateFailed("an area control: " + Failures.reason(problem));
            }
        }
    }

    void timeOut() {
        long timeoutNanos = settings.commands().outcomeTimeout().toNanos();
        for (int i = open.size() - 1; i >= 0; i--) {
            PendingCommand waiting = open.get(i);
            if (waiting.timed && context.nowNanos() - waiting.openedNanos >= timeoutNanos) {
                waiting.settle(NO_OUTCOME);
            }
        }
    }

    /** A broadcast that names no aircraft is accepted if it is information, but not if it is a command. */
    private boolean isAddressedHere(Downlink message, boolean ownTopic) {
        return message.regno().isEmpty()
                ? ownTopic || !message.isCommand()
                : message.regno().equals(settings.identity().regno());
    }

    private boolean answerIfDuplicate(Downlink message) {
        long fingerprint = message.fingerprint();
        for (PendingCommand waiting : open) {
            if (waiting.fingerprint == fingerprint) {
                context.increment(LinkCounter.DUPLICATES);
                waiting.alsoAnswer(message);
                return true;
            }
        }
        Reply outcome = history.outcome(fingerprint);
        if (outcome != null) {
            context.increment(LinkCounter.DUPLICATES);
            replies.add(message, outcome);
        }
        return outcome != null;
    }

    private void act(Downlink message, boolean retained) {
        if (message.isCommand()) {
            command(message, retained);
            return;
        }
        switch (message.messageId()) {
            case MessageIds.ZONE_ALARM -> events.zoneAlarm(message.zoneAlarm());
            case MessageIds.NOTICE -> events.notice(message.notice());
            case MessageIds.AREA_CONTROL -> {
                AreaControl control = message.areaControl(
                        deadlineClockUtcMillis(), settings.fences().timeZone());
                if (control.order().restricts()) {
                    restrict(message, control);
                    return;
                }
                events.areaControl(control);
            }
            default -> throw new BadInputException("message " + message.messageId() + " is not known");
        }
        new PendingCommand(message, false).settle(ReplyQueue.DONE);
    }

    private void restrict(Downlink message, AreaControl control) {
        PendingCommand waiting = new PendingCommand(message, false);
        var unused = fences.restrict(control.area().orElseThrow())
                .whenComplete((added, problem) -> context.post(() -> {
                    if (problem != null) {
                        open.remove(waiting);
                        refuse(message, Failures.reason(problem));
                        events.fenceUpdateFailed("an area control: " + Failures.reason(problem));
                        return;
                    }
                    if (added) {
                        events.areaControl(control);
                    }
                    waiting.settle(ReplyQueue.DONE);
                }));
    }

    private void command(Downlink message, boolean retained) {
        ControlCommand command = message.command();
        String objection = retained ? "a retained command is never acted on" : objection(command);
        if (objection != null) {
            refuse(message, objection);
            return;
        }
        newestIssuedUtcMillis = Math.max(newestIssuedUtcMillis, command.issuedUtcMillis());
        context.increment(LinkCounter.COMMANDS_ACCEPTED);
        PendingCommand waiting = new PendingCommand(message, true);
        if (command.type() == ControlCommand.Type.FORBID_TAKE_OFF
                || command.type() == ControlCommand.Type.ALLOW_TAKE_OFF) {
            context.clearance.takeOffForbidden = command.type() == ControlCommand.Type.FORBID_TAKE_OFF;
            waiting.settle(ReplyQueue.DONE);
        } else {
            history.remember(waiting.fingerprint, NO_OUTCOME);
        }
        long maxAgeNanos = settings.commands().maxAge().toNanos();
        events.command(command, waiting, () -> context.clocks.monotonicNanos() - waiting.openedNanos <= maxAgeNanos);
    }

    private @Nullable String objection(ControlCommand command) {
        ControlCommand.Type type = command.type();
        if (!isFresh(command.issuedUtcMillis())) {
            return "it is stale: its time is not within "
                    + settings.commands().maxAge().toSeconds() + " s of the aircraft's";
        }
        if (PERMISSIVE.contains(type) && command.issuedUtcMillis() < newestIssuedUtcMillis) {
            return "a later command has overtaken it";
        }
        if (type == ControlCommand.Type.STOP_MOTORS && !settings.commands().allowStopMotors()) {
            return "this aircraft does not let the cloud stop its motors";
        }
        if (type == ControlCommand.Type.TAKE_OFF && !settings.commands().allowTakeOff()) {
            return "this aircraft does not let the cloud launch it";
        }
        if (type == ControlCommand.Type.TAKE_OFF && context.clearance.takeOffForbidden) {
            return "take-off is forbidden";
        }
        return open.size() >= MAX_OPEN ? "too many commands await their outcome" : null;
    }

    /** One clock is enough: a board without a battery may be wrong by days while the autopilot is right. */
    private boolean isFresh(long issuedUtcMillis) {
        long board = context.clocks.utcMillis();
        long aircraft = context.aircraftUtcMillis();
        if (board <= AircraftState.NO_TIME && aircraft <= AircraftState.NO_TIME) {
            return cloudUtcMillis > AircraftState.NO_TIME
                    && isNear(issuedUtcMillis, cloudUtcMillis + (context.nowNanos() - cloudUtcAtNanos) / 1_000_000);
        }
        return isNear(issuedUtcMillis, board) || isNear(issuedUtcMillis, aircraft);
    }

    private boolean isNear(long issuedUtcMillis, long nowUtcMillis) {
        return nowUtcMillis > AircraftState.NO_TIME
                && Math.abs(nowUtcMillis - issuedUtcMillis)
                        <= settings.commands().maxAge().toMillis();
    }

    /** Deadlines are judged against the aircraft's time, so that one is preferred. */
    private long deadlineClockUtcMillis() {
        long aircraft = context.aircraftUtcMillis();
        return aircraft > AircraftState.NO_TIME ? aircraft : context.clocks.utcMillis();
    }

    private void refuse(Downlink message, String reason) {
        LOG.warn("refused message {} number {}: {}", message.messageId(), message.messageNumber(), reason);
        context.increment(LinkCounter.COMMANDS_REFUSED);
        replies.add(message, new Reply(Reply.REFUSED, reason));
    }

    /** A message that was acted on and awaits its outcome. */
    private final class PendingCommand implements CommandReply {
        private final List<Downlink> requests = new ArrayList<>(1);
        private final long fingerprint;
        private final long openedNanos = context.nowNanos();
        private final boolean timed;

        PendingCommand(Downlink request, boolean timed) {
            this.fingerprint = request.fingerprint();
            this.timed = timed;
            requests.add(request);
            open.add(this);
        }

        @Override
        public void done() {
            context.post(() -> settle(ReplyQueue.DONE));
        }

        @Override
        public void refuse(String reason) {
            context.post(() -> settle(new Reply(Reply.REFUSED, String.valueOf(reason))));
        }

        @Override
        public void fail(String reason) {
            context.post(() -> settle(new Reply(Reply.SYSTEM_ERROR, String.valueOf(reason))));
        }

        void alsoAnswer(Downlink repeat) {
            if (requests.size() < MAX_OPEN
                    && requests.stream().noneMatch(request -> request.messageNumber() == repeat.messageNumber())) {
                requests.add(repeat);
            }
        }

        void settle(Reply outcome) {
            if (open.remove(this)) {
                history.remember(fingerprint, outcome);
                requests.forEach(request -> replies.add(request, outcome));
            }
        }
    }
}
