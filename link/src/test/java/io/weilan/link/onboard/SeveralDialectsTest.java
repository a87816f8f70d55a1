package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.Sector;
import io.weilan.fence.FenceSet;
import io.weilan.link.journal.JournalSettings;
import io.weilan.link.journal.Outbox;
import io.weilan.link.journal.OutboxEntry;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkSession;
import io.weilan.standin.CloudMessage;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** MH/T 2011 runs beside a second dialect, which does not use MQTT. */
class SeveralDialectsTest extends Rig {
    private Beacon beacon;

    @BeforeEach
    void startBoth() throws IOException {
        fences = FenceSet.compile(List.of(Fence.noFly("zone", Sector.circle(north(700), 150))));
        set(Settings.REGNO, regno);
        set(Settings.DATA_DIR, Optional.of(folder));
        restart();
    }

    @Test
    void eachHearsEveryPassAndDeliversItsOwnJournal() {
        hover(0);
        clocks.advanceMillis(1000);
        hover(700);
        onboard.endFlight();
        runUntilDelivered();

        assertThat(beacon.sentLatE7)
                .containsExactlyInAnyOrder(HOME.latE7(), north(700).latE7());
        assertThat(beacon.breached).isEqualTo("zone");
        assertThat(beacon.flightEnded).isTrue();
        Await.until(
                "its thread sees the newest state",
                () -> beacon.newestLatE7 == north(700).latE7());
        assertThat(received(CloudMessage.FLIGHT_RECORD)).hasSize(2);
        assertThat(received(CloudMessage.ZONE_ALARM)).hasSize(1);
        // Two records, an alarm and the end of the flight for the cloud, and two packets for the beacon.
        assertThat(onboard.count(Counter.REPORTS_DELIVERED)).isEqualTo(6);
        awaitLink(LinkState.ONLINE);

        onboard.close();
        assertThat(beacon.closed).isTrue();
    }

    @Test
    void aBlockedDialectDelaysNoOtherAndKeepsItsBacklogAcrossARestart() throws IOException {
        beacon.blocked = true;
        Await.until("it is stuck in a step", () -> beacon.stuck);
        makeRecords(3);
        awaitReceived(CloudMessage.FLIGHT_RECORD, 3);
        Await.until("only its packets wait", () -> onboard.count(Counter.REPORTS_WAITING) == 3);
        assertThat(beacon.sentLatE7).isEmpty();

        beacon.blocked = false;
        restart();
        runUntilDelivered();
        assertThat(beacon.sentLatE7).containsExactly(HOME.latE7(), HOME.latE7(), HOME.latE7());
    }

    @Test
    void theControlThreadStillAllocatesNothing() {
        at(0);
        assertThat(Allocations.bytesOver(40, () -> onboard.updateAndReport(state)))
                .isZero();
    }

    private void restart() throws IOException {
        restartUntilConnected(() -> {
            if (onboard != null) {
                onboard.close();
            }
            beacon = new Beacon(beacon == null ? new CopyOnWriteArrayList<>() : beacon.sentLatE7);
            onboard = Onboard.builder(regno)
                    .fences(fences)
                    .clocks(clocks)
                    .start(settings, List.of(new Mht2011Setup(settings), beacon));
            return onboard;
        });
        awaitLink(LinkState.ONLINE);
    }

    /** Journals the latitude of every pass, and "sends" it to a list. */
    private static final class Beacon implements DialectSetup, Dialect, LinkSession {
        final List<Integer> sentLatE7;
        volatile boolean blocked;
        volatile boolean stuck;
        volatile boolean closed;
        volatile int newestLatE7;
        String breached;
        boolean flightEnded;

        private final ByteBuffer packet = ByteBuffer.allocate(Integer.BYTES);
        private LinkContext context;

        Beacon(List<Integer> sentLatE7) {
            this.sentLatE7 = sentLatE7;
        }

        @Override
        public JournalSettings journal(Path dataDir) {
            return new JournalSettings(dataDir.resolve("beacon"));
        }

        @Override
        public Dialect open(LinkContext given, Wiring wiring) {
            context = given;
            return this;
        }

        @Override
        public LinkSession session() {
            return this;
        }

        @Override
        public void onBreach(AircraftState state, String fenceId) {
            breached = fenceId;
        }

        @Override
        public void onVerdict(Pass pass) {
            context.journal.append(packet.putInt(0, pass.state.latE7()).array(), Integer.BYTES);
        }

        @Override
        public void onFlightEnd(String message) {
            flightEnded = true;
        }

        /** Once it has been blocked, it sends nothing more in this run. */
        @Override
        public int doWork(long nowNanos) {
            while (blocked) {
                stuck = true;
                LockSupport.parkNanos(1_000_000);
            }
            newestLatE7 = context.aircraft().latE7();
            Outbox outbox = context.journal.outbox();
            outbox.linkUp();
            OutboxEntry entry = stuck ? null : outbox.poll(nowNanos);
            if (entry == null) {
                return 0;
            }
            sentLatE7.add(ByteBuffer.wrap(entry.payload()).getInt());
            outbox.delivered(entry);
            return 1;
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
