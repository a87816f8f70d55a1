package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import io.weilan.core.Flag;
import io.weilan.core.Route;
import io.weilan.fence.Action;
import io.weilan.fence.Doubt;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.fence.Verdict;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The whole control loop of a companion computer. It feeds an {@link Autopilot}'s state to an {@link Onboard}, tells
 * the pilot of each alert, applies the take-off check and, if acting is on, carries out the monitor's advice and the
 * cloud's commands.
 *
 * <pre>{@code
 * try (Autopilot autopilot = Autopilot.open(AutopilotSettings.at("udp:127.0.0.1:14551").withActing(true));
 *         Companion companion = Companion.start(autopilot, Onboard.builder(regno).fences(fences), listener)) {
 *     companion.run(() -> stopRequested);
 * }
 * }</pre>
 *
 * <p>It belongs to the control thread. A step never blocks, and allocates only to handle a message from the cloud.
 */
public final class Companion implements AutoCloseable {
    /** Without positions the monitor must still run, to notice that they are missing. */
    private static final long LONGEST_GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private final Autopilot autopilot;
    private final PilotScreen screen;
    private final AdviceFollower advice;
    private final CloudOrders orders;
    private final Queue<Runnable> fromCloud = new ConcurrentLinkedQueue<>();
    private final Onboard onboard;
    private final TakeOffGuard takeOff;
    private Verdict verdict;
    private long judgedNanos;
    private boolean flown;
    private boolean closed;

    private Companion(Autopilot autopilot, Onboard.Builder builder, OnboardListener listener) throws IOException {
        this.autopilot = autopilot;
        screen = new PilotScreen(autopilot);
        advice = new AdviceFollower(autopilot, screen);
        orders = new CloudOrders(autopilot, screen);
        Onboard started = builder.listener(new Relay(listener)).start();
        onboard = started;
        started.testInterface()
                .ifPresent(test -> test.fillFrom(autopilot.vehicle().readings()));
        takeOff = new TakeOffGuard(autopilot, screen, () -> started.checkTakeOff(autopilot.state()));
        judgedNanos = autopilot.clocks.monotonicNanos();
        verdict = onboard.update(autopilot.state());
    }

    /**
     * Starts the builder's {@link Onboard}, which should have the autopilot's clocks.
     *
     * @param listener takes the place of the builder's. It hears everything but the commands that are carried out here.
     */
    public static Companion start(Autopilot autopilot, Onboard.Builder builder, OnboardListener listener)
            throws IOException {
        return new Companion(autopilot, builder, listener);
    }

    /** Steps until told to stop, or until the thread is interrupted. */
    public void run(BooleanSupplier stop) {
        while (!stop.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
            if (!step()) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }

    /** One pass, for a loop of your own. Returns whether it judged a new position, in which case another may wait. */
    public boolean step() {
        boolean positioned = autopilot.poll();
        long nowNanos = autopilot.clocks.monotonicNanos();
        if (positioned || nowNanos - judgedNanos >= LONGEST_GAP_NANOS) {
            judgedNanos = nowNanos;
            judge(nowNanos);
        }
        if (autopilot.asksToArm()) {
            takeOff.answerArming(nowNanos);
        }
        Runnable task = fromCloud.poll();
        if (task != null) {
            task.run();
        }
        return positioned;
    }

    /** The latest; for driving a light or a buzzer. */
    public Verdict verdict() {
        return verdict;
    }

    public Onboard onboard() {
        return onboard;
    }

    /** Answers the commands that are under way, and closes the {@link Onboard} but not the autopilot. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        autopilot.commander.interrupt();
        for (Runnable task = fromCloud.poll(); task != null; task = fromCloud.poll()) {
            task.run();
        }
        autopilot.tellPilot(Severity.WARNING, "Weilan stopped: fences are NOT checked");
        autopilot.flush();
        onboard.close();
    }

    private void judge(long nowNanos) {
        VehicleTracker vehicle = autopilot.vehicle();
        if (vehicle.hasHome()) {
            onboard.home(vehicle.homeLatE7(), vehicle.homeLonE7());
        }
        verdict = onboard.update(autopilot.state());
        takeOff.watch(nowNanos);
        advice.follow(verdict.action());
        if (flown && vehicle.status().armed() == Flag.NO) {
            flown = false;
            onboard.endFlight();
        }
        flown |= vehicle.status().airborne() == Flag.YES && vehicle.status().armed() == Flag.YES;
    }

    private void obey(Manoeuvre manoeuvre, ControlCommand command, CommandReply reply) {
        if (closed) {
            reply.refuse("the onboard process is stopping");
        } else {
            orders.carryOut(manoeuvre, command, reply, verdict, onboard.fences());
        }
    }

    private void terminate(CommandReply reply) {
        if (closed) {
            reply.refuse("the onboard process is stopping");
        } else {
            orders.terminate(reply, verdict);
        }
    }

    /** Passes each event on, and brings those of the cloud over to the control thread. */
    final class Relay implements OnboardListener {
        private final OnboardListener next;

        Relay(OnboardListener next) {
            this.next = next;
        }

        @Override
        public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
            if (to == Status.BREACH) {
                advice.rearm();
            }
            screen.fence(fenceId, to, seconds);
            next.onFenceEvent(fenceId, from, to, seconds);
        }

        @Override
        public void onPositionKnown(boolean known) {
            screen.positionKnown(known);
            next.onPositionKnown(known);
        }

        @Override
        public void onAction(Action action) {
            next.onAction(action);
        }

        @Override
        public void onDoubt(Doubt doubt, boolean doubted) {
            next.onDoubt(doubt, doubted);
        }

        @Override
        public void onCommand(ControlCommand command, CommandReply reply) {
            Manoeuvre manoeuvre = CloudOrders.manoeuvreFor(command.type());
            if (manoeuvre == null) {
                show(Severity.WARNING, "Cloud orders", command.type().name());
                next.onCommand(command, reply);
            } else {
                fromCloud.add(() -> obey(manoeuvre, command, reply));
            }
        }

        @Override
        public void onLinkState(LinkState state) {
            show(Severity.INFO, "Cloud link", state.name());
            next.onLinkState(state);
        }

        @Override
        public void onAccessRefused(Reply reply) {
            show(Severity.WARNING, "Cloud refuses access", "code " + reply.code());
            next.onAccessRefused(reply);
        }

        @Override
        public void onAreaControl(AreaControl control) {
            show(Severity.CRITICAL, "Cloud area control", control.order().name());
            next.onAreaControl(control);
        }

        @Override
        public void onZoneAlarm(ZoneAlarm alarm) {
            show(Severity.CRITICAL, "Cloud alarm", alarm.content());
            next.onZoneAlarm(alarm);
        }

        @Override
        public void onNotice(Notice notice) {
            show(Severity.NOTICE, "Cloud notice", notice.content());
            next.onNotice(notice);
        }

        @Override
        public void onFencesChanged(FenceSet fences) {
            next.onFencesChanged(fences);
        }

        @Override
        public void onFencesRefused(String reason) {
            show(Severity.WARNING, "Fence update refused", reason);
            next.onFencesRefused(reason);
        }

        @Override
        public void onTakeOff(String orderNo, Route route, CommandReply reply) {
            next.onTakeOff(orderNo, route, reply);
        }

        @Override
        public void onTakeOffStatus(String orderNo, boolean accepted, String message) {
            next.onTakeOffStatus(orderNo, accepted, message);
        }

        @Override
        public void onFault(String type, CommandReply reply) {
            next.onFault(type, reply);
        }

        @Override
        public void onTermination(CommandReply reply) {
            fromCloud.add(() -> terminate(reply));
        }

        @Override
        public void onFlightOver(String orderNo, boolean accepted, String message) {
            next.onFlightOver(orderNo, accepted, message);
        }

        @Override
        public void onUpload(String orderNo, boolean uploaded, String message) {
            next.onUpload(orderNo, uploaded, message);
        }

        private void show(Severity severity, String subject, String detail) {
            fromCloud.add(() -> screen.say(severity, subject, detail));
        }
    }
}
