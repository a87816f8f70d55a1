package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.Performance;
import io.weilan.fence.Verdict;
import io.weilan.link.autopilot.fencecopy.FenceCopy;
import io.weilan.link.autopilot.mission.LegsAhead;
import io.weilan.link.autopilot.mission.MissionCheck;
import io.weilan.link.autopilot.mission.MissionReader;
import io.weilan.link.autopilot.mission.ReportedTarget;
import io.weilan.link.autopilot.parameters.PerformanceModel;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The whole control loop of a companion computer. It feeds an {@link Autopilot}'s state to an {@link Onboard}, tells
 * the pilot of each alert, applies the take-off check, checks the autopilot's mission and, if acting is on, carries
 * out the monitor's advice and the cloud's commands. It can also keep a copy of the nearest fences in the autopilot.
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
    private static final long RESTORE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Autopilot autopilot;
    private final PilotScreen screen;
    private final AdviceFollower advice;
    private final CloudOrders orders;
    private final Queue<Runnable> fromCloud = new ConcurrentLinkedQueue<>();
    private final Onboard onboard;
    private final TakeOffGuard takeOff;
    private final HomeFlight homeFlight;
    private final PerformanceModel performance;
    private final MissionReader mission;
    private final ReportedTarget target;
    private final LegsAhead legs;
    private final MissionCheck missionCheck;
    private final OverrideSwitch overrideSwitch;
    /** Null unless it is on, or an earlier run left shapes in the autopilot. */
    private final @Nullable FenceCopy fenceCopy;

    private Verdict verdict;
    private boolean overridden;
    private long judgedNanos;
    private long judgedMode;
    private boolean flown;
    private boolean closed;

    private Companion(Autopilot autopilot, Onboard.Builder builder, OnboardListener listener) throws IOException {
        this.autopilot = autopilot;
        screen = new PilotScreen(autopilot);
        orders = new CloudOrders(autopilot, screen);
        Onboard started = builder.listener(new EventRelay(this, screen, fromCloud, listener))
                .start();
        onboard = started;
        started.testInterface()
                .ifPresent(test -> test.fillFrom(autopilot.vehicle().readings()));
        takeOff = new TakeOffGuard(autopilot, screen, () -> started.checkTakeOff(autopilot.state()));
        VehicleTracker vehicle = autopilot.vehicle();
        OnboardSettings settings = started.settings();
        double clearanceMetres =
                settings.get(Settings.HORIZONTAL_MARGIN_METRES) + settings.get(Settings.STAND_OFF_METRES);
        homeFlight = new HomeFlight(started, vehicle, autopilot.state());
        performance = new PerformanceModel(autopilot.parameters, vehicle);
        mission = new MissionReader(autopilot.sender, vehicle.status());
        target = new ReportedTarget(vehicle.status());
        legs = new LegsAhead(mission, target, vehicle);
        advice = new AdviceFollower(autopilot, screen, new FreeWay(started, autopilot.state()), homeFlight, target);
        missionCheck =
                new MissionCheck(mission, vehicle, clearanceMetres, settings.get(Settings.VERTICAL_MARGIN_METRES));
        overrideSwitch = new OverrideSwitch(autopilot.settings.overrideChannel);
        fenceCopy =
                openFenceCopy(autopilot, screen, settings.get(Settings.DATA_DIR).orElseThrow(), clearanceMetres);
        autopilot.listen(new Frames());
        judgedNanos = autopilot.clocks.monotonicNanos();
        mission.restart(judgedNanos);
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
        long mode = autopilot.vehicle().status().customMode();
        if (positioned || mode != judgedMode || nowNanos - judgedNanos >= LONGEST_GAP_NANOS) {
            judgedMode = mode;
            judgedNanos = nowNanos;
            judge(nowNanos);
        }
        if (autopilot.asksToArm()) {
            takeOff.answerArming(overridden, nowNanos);
        }
        exchangeLists(nowNanos);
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

    /**
     * Answers the commands that are under way, and closes the {@link Onboard} but not the autopilot. A disarmed aircraft
     * gets the operator's own fence back, which may take a few seconds; an armed one keeps the fence copy.
     */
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
        restoreOperatorsFence();
        autopilot.listen(new Autopilot.FrameListener() {});
        missionCheck.close();
        homeFlight.close();
        autopilot.tellPilot(Severity.WARNING, "Weilan stopped: fences are NOT checked");
        autopilot.flush();
        onboard.close();
    }

    boolean isHolding() {
        return advice.isHolding();
    }

    /** Whether another thread is working for it, which a test on a fake clock must wait for. */
    boolean isBusy() {
        return missionCheck.isBusy() || homeFlight.isBusy() || (fenceCopy != null && fenceCopy.isBusy());
    }

    private static @Nullable FenceCopy openFenceCopy(
            Autopilot autopilot, PilotScreen screen, Path dataDir, double clearanceMetres) {
        if (!autopilot.settings.fenceCopy && !FenceCopy.wasLeftBehind(dataDir)) {
            return null;
        }
        return new FenceCopy(
                autopilot.sender,
                autopilot.vehicle().status(),
                autopilot.state(),
                autopilot.parameters,
                dataDir,
                clearanceMetres,
                words -> screen.notice(Severity.NOTICE, words));
    }

    private void exchangeLists(long nowNanos) {
        if (autopilot.vehicle().status().isAlive()) {
            mission.doWork(nowNanos);
        }
        if (fenceCopy != null) {
            fenceCopy.doWork(onboard.fences(), autopilot.settings.fenceCopy && !overridden && !closed, nowNanos);
        }
        autopilot.flush();
    }

    private void restoreOperatorsFence() {
        if (fenceCopy == null) {
            return;
        }
        long startNanos = System.nanoTime();
        while (autopilot.vehicle().status().armed() == Flag.NO
                && autopilot.isOpen()
                && System.nanoTime() - startNanos < RESTORE_NANOS) {
            autopilot.poll();
            exchangeLists(autopilot.clocks.monotonicNanos());
            if (fenceCopy.isSettled()) {
                break;
            }
            LockSupport.parkNanos(IDLE_NANOS);
        }
        fenceCopy.close();
    }

    private void judge(long nowNanos) {
        VehicleTracker vehicle = autopilot.vehicle();
        if (vehicle.hasHome()) {
            onboard.home(vehicle.homeLatE7(), vehicle.homeLonE7());
        }
        AircraftState state = autopilot.state();
        target.expire(nowNanos);
        Performance present = performance.now(target.askedMetresPerSecond() - state.groundSpeedMetresPerSecond());
        onboard.performance(present);
        onboard.expect(legs.of(state, nowNanos));
        verdict = onboard.update(state);
        watchOverride(nowNanos);
        takeOff.watch(overridden, nowNanos);
        if (overridden || takeOff.isLandingIt()) {
            advice.standDown();
        } else {
            advice.follow(verdict, present, nowNanos);
        }
        MissionCheck.Finding finding = missionCheck.doWork(onboard.fences(), state);
        if (finding != null) {
            screen.notice(finding.clear() ? Severity.INFO : Severity.CRITICAL, finding.words());
        }
        if (flown && vehicle.status().armed() == Flag.NO) {
            flown = false;
            overrideSwitch.reset();
            onboard.endFlight();
        }
        flown |= vehicle.status().airborne() == Flag.YES && vehicle.status().armed() == Flag.YES;
    }

    private void watchOverride(long nowNanos) {
        if (overrideSwitch.isOn(nowNanos) != overridden) {
            overridden = !overridden;
            onboard.raiseAlarm(autopilot.state(), overridden ? "emergency override on" : "emergency override off");
            screen.notice(
                    Severity.CRITICAL,
                    overridden ? "OVERRIDE: fences are NOT enforced" : "Override ended: fences are enforced");
        }
    }

    void obey(Manoeuvre manoeuvre, ControlCommand command, CommandReply reply) {
        if (closed) {
            reply.refuse("the onboard process is stopping");
        } else {
            orders.carryOut(manoeuvre, command, reply, verdict, onboard.fences());
        }
    }

    void terminate(CommandReply reply) {
        if (closed) {
            reply.refuse("the onboard process is stopping");
        } else {
            orders.terminate(reply, verdict);
        }
    }

    private final class Frames implements Autopilot.FrameListener {
        @Override
        public void onFrame(MavlinkFrame frame, long nowNanos) {
            mission.accept(frame);
            target.accept(frame, nowNanos);
            overrideSwitch.accept(frame, nowNanos);
            if (fenceCopy != null) {
                fenceCopy.accept(frame);
            }
        }

        @Override
        public void onRestart(long nowNanos) {
            mission.restart(nowNanos);
        }
    }
}
