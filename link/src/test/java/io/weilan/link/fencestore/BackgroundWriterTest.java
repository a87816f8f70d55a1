package io.weilan.link.fencestore;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.Await;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BackgroundWriterTest {
    @Test
    void aStalledDiskHoldsUpNoChangeAndGetsTheLatestOnceItMoves() {
        Semaphore disk = new Semaphore(0);
        AtomicInteger change = new AtomicInteger();
        List<Integer> written = new CopyOnWriteArrayList<>();
        BackgroundWriter saver = new BackgroundWriter(
                () -> {
                    int taken = change.get();
                    disk.acquireUninterruptibly();
                    written.add(taken);
                },
                Duration.ofMillis(1));
        saver.save();
        Await.until("the write is stuck", disk::hasQueuedThreads);
        while (change.get() < 50) {
            change.incrementAndGet();
            saver.save();
        }
        assertThat(written).isEmpty();
        disk.release(100);
        Await.until("the latest is written", () -> written.contains(50));
        assertThat(written).containsExactly(0, 50);
    }
}
