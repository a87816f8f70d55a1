package io.weilan.link.onboard;

import static io.weilan.standin.CloudMessage.AREA_CONTROL;
import static io.weilan.standin.StandInCloud.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.Fence;
import io.weilan.core.Flag;
import io.weilan.core.Route;
import io.weilan.core.Sector;
import io.weilan.core.Waypoint;
import io.weilan.fence.Action;
import io.weilan.fence.FenceSet;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteTracker;
import io.weilan.fence.route.Tolerances;
import io.weilan.standin.FaultyProxy;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OnboardAllocationTest extends Rig {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final Counter[] COUNTERS = Counter.values();
    private static final int PASSES = 40;
    private static final int WINDOWS = 6;

    private int pass;
    private long sink;
    private Object planted;

    @BeforeEach
    void fenceTheWay() {
        set(Settings.BREACH_ACTION, Action.RETURN);
        set(Settings.RELEASE_SECONDS, 0.0);
        set(Settings.FENCE_UPDATE_PERIOD, NEVER);
        set(Settings.FENCE_UPDATE_METRES, 500_000);
        fences = FenceSet.compile(List.of(Fence.noFly("禁区", Sector.circle(north(700), 150))));
    }

    @Test
    void theControlThreadAllocatesNothingOnlineOrOffline() throws IOException {
        startOnline();
        outcome(cloud.send(
                regno,
                AREA_CONTROL,
                object().put("cmd", 2)
                        .put("areaType", 2)
                        .put("lng", HOME.lonE7())
                        .put("lat", HOME.latE7())
                        .put("areaRadius", 30_000)));
        Route route = Route.of(Stream.of(0, 300, 600, 900)
                .map(metres -> Waypoint.of("", north(metres), 50))
                .toList());
        onboard.follow("R", new RouteTracker(ProtectionArea.of(route, Tolerances.EXAMPLE)));
        assertThat(Allocations.bytesOver(PASSES, this::flyAndAsk)).isZero();
        assertThat(onboard.count(Counter.ALARMS_MADE)).isPositive();

        set(Settings.BROKER, "");
        start();
        assertThat(Allocations.bytesOver(PASSES, this::flyAndAsk)).isZero();
        assertThat(Allocations.bytesOver(1, onboard::endFlight)).isZero();
        assertThat(Allocations.bytesOver(PASSES, () -> planted = new long[pass]))
                .isPositive();
        assertThat(planted).isNotNull();
        assertThat(sink).isPositive();
    }

    @Test
    void theLinkThreadAllocatesNothingForLiveReportsAndHeartbeats() throws IOException {
        set(Settings.HEARTBEAT_PERIOD, Duration.ofSeconds(10));
        set(Settings.FENCE_UPDATES, true);
        startOnline();
        assertThat(leastOnLinkThread(() -> {
                    for (int i = 0; i < PASSES; i++) {
                        fly();
                        Await.until("it is delivered", () -> onboard.count(Counter.REPORTS_WAITING) == 0);
                    }
                }))
                .isZero();
        assertThat(onboard.count(Counter.HEARTBEATS_ANSWERED)).isGreaterThan(2);
        assertThat(onboard.count(Counter.ALARMS_MADE)).isPositive();
    }

    @Test
    void theLinkThreadAllocatesNothingWhileTheNetworkSwallowsReports() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(BROKER.uri())) {
            set(Settings.BROKER, proxy.uri().toString());
            set(Settings.REQUEST_TIMEOUT, Duration.ofSeconds(5));
            set(Settings.QOS, 0);
            startOnline();
            proxy.swallow();
            assertThat(leastOnLinkThread(this::flyStepByStep)).isZero();
            assertThat(onboard.count(Counter.TIMEOUTS)).isGreaterThan(PASSES);
        }
    }

    @Test
    void theLinkThreadAllocatesNothingBetweenAttemptsToConnect() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(BROKER.uri())) {
            set(Settings.BROKER, proxy.uri().toString());
            set(Settings.BACKOFF_FIRST, NEVER);
            set(Settings.BACKOFF_LONGEST, NEVER);
            startOnline();
            proxy.cut();
            awaitLink(LinkState.CONNECTING);
            assertThat(leastOnLinkThread(this::flyStepByStep)).isZero();
            assertThat(onboard.count(Counter.REPORTS_WAITING)).isGreaterThan(PASSES);
        }
    }

    @Test
    void theLinkThreadAllocatesNothingInBackfill() throws IOException {
        set(Settings.BROKER, "");
        start();
        makeRecords(2 * PASSES * WINDOWS);
        set(Settings.BROKER, BROKER.uri().toString());
        set(Settings.BACKFILL_PER_SECOND, 10);
        startOnline();
        assertThat(leastOnLinkThread(() -> {
                    for (int i = 0; i < PASSES; i++) {
                        long before = onboard.count(Counter.REPORTS_BACKFILLED);
                        runUntil(
                                "one more is backfilled",
                                () -> onboard.count(Counter.REPORTS_BACKFILLED) > before
                                        || onboard.count(Counter.REPORTS_WAITING) == 0);
                    }
                    assertThat(onboard.count(Counter.REPORTS_WAITING)).isPositive();
                }))
                .isZero();
    }

    /** Through caution, warning and breach to beyond the fence, with a gap in the fixes. */
    private void fly() {
        int step = pass++ % PASSES;
        clocks.advanceMillis(1000);
        state.time(clocks.utcMillis()).height(50).velocity(25, 0, 0);
        state.telemetry().faultCode("E1");
        if (step < 5 || step > 9) {
            state.positionE7(HOME.latE7() + 2250 * step, HOME.lonE7());
        }
        sink += onboard.update(state).action().name().length();
    }

    private void flyAndAsk() {
        state.telemetry().airborne(Flag.of(pass % PASSES > 0));
        fly();
        sink += onboard.checkTakeOff(state).size() + onboard.linkState().name().length();
        for (Counter counter : COUNTERS) {
            sink += onboard.count(counter);
        }
    }

    private void flyStepByStep() {
        for (int i = 0; i < PASSES; i++) {
            fly();
            advance(Duration.ZERO);
        }
    }

    /** The first window loads classes, so the least of several counts. */
    static long leastOnLinkThread(Runnable window) {
        long id = Stream.of(THREADS.getThreadInfo(THREADS.getAllThreadIds()))
                .filter(thread -> thread != null && thread.getThreadName().equals("weilan-link"))
                .mapToLong(ThreadInfo::getThreadId)
                .max()
                .orElseThrow();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < WINDOWS && least > 0; i++) {
            long before = THREADS.getThreadAllocatedBytes(id);
            assertThat(before).as("the thread's allocations are counted").isPositive();
            window.run();
            least = Math.min(least, THREADS.getThreadAllocatedBytes(id) - before);
        }
        return least;
    }
}
