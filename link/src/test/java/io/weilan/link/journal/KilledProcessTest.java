package io.weilan.link.journal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dweilan.kills=100} makes it the full run. */
class KilledProcessTest {
    private static final int KILLS = Integer.getInteger("weilan.kills", 4);

    @TempDir
    Path root;

    /** Prints "a seq" before each append, "s seq" as the synced end, and "d seq" before each delivery. */
    static final class Aircraft {
        private Aircraft() {}

        public static void main(String[] args) {
            System.out.println("o 0");
            JournalSettings settings = new JournalSettings(Path.of(args[0]));
            settings.capBytes = 2 << 20;
            settings.syncPeriod = Duration.ofMillis(30);
            settings.queueRecords = 256;
            settings.backfillPerSecond = Integer.MAX_VALUE;
            Journal journal = Journal.open(settings, Clocks.SYSTEM).start();
            ProcessHandle parent = ProcessHandle.current().parent().orElseThrow();
            for (long turn = 0; turn % 1000 != 0 || parent.isAlive(); turn++) {
                Await.until("there is room", journal::hasRoom);
                byte[] payload = Rig.payload(journal.nextSeq());
                System.out.println("a " + journal.nextSeq() + "\ns " + journal.syncedEndSeq());
                journal.append(payload, payload.length);
                Outbox outbox = journal.outbox();
                if (turn % 1000 < 500 && journal.count(JournalCounter.WAITING) < 3000) {
                    outbox.linkDown();
                } else {
                    outbox.linkUp();
                }
                for (OutboxEntry e = outbox.poll(System.nanoTime()); e != null; e = outbox.poll(System.nanoTime())) {
                    System.out.println("d " + e.seq());
                    outbox.delivered(e);
                }
                LockSupport.parkNanos(50_000);
            }
        }
    }

    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void killsAtRandomMomentsLoseNoSyncedRecordAndReuseNoSeq() throws Exception {
        Random random = new Random(11);
        Path folder = root.resolve("journal");
        Set<Long> synced = new HashSet<>();
        Set<Long> delivered = new HashSet<>();
        long highestSeq = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            // One in four is killed while it opens and repairs the folder.
            boolean early = kill % 4 == 1;
            long printedBytes = early ? 1 : 10_000 + random.nextInt(60_000);
            Process process = launch(folder);
            try {
                Await.until(
                        "it has flown a while", () -> log().toFile().length() >= printedBytes || !process.isAlive());
                LockSupport.parkNanos(random.nextInt(early ? 300_000_000 : 30_000_000));
                assertThat(process.isAlive())
                        .as(Files.readString(root.resolve("err")))
                        .isTrue();
            } finally {
                process.destroyForcibly().waitFor();
            }
            List<Long> appended = printed("a");
            long syncedEndSeq = printed("s").stream().reduce(0L, Math::max);
            if (!appended.isEmpty()) {
                assertThat(appended.get(0)).isGreaterThan(highestSeq);
                highestSeq = appended.get(appended.size() - 1);
            }
            appended.stream().filter(seq -> seq < syncedEndSeq).forEach(synced::add);
            delivered.addAll(printed("d"));
        }
        try (Rig rig = new Rig(folder)) {
            delivered.addAll(rig.drain());
            assertThat(rig.count(JournalCounter.WAITING)).isZero();
            assertThat(rig.append()).isGreaterThan(highestSeq);
        }
        System.out.println(KILLS + " kills: " + synced.size() + " records synced, " + delivered.size() + " delivered");
        assertThat(synced).isNotEmpty();
        synced.removeAll(delivered);
        assertThat(synced).as("synced and never delivered").isEmpty();
        assertThat(Rig.verify(folder).fault()).isEmpty();
    }

    @Test
    void aSecondJournalOnAFolderIsRefusedInThisProcessAndInAnother() throws Exception {
        Path folder = root.resolve("journal");
        try (Rig first = new Rig(folder)) {
            assertThatThrownBy(() -> new Rig(folder.resolve("../journal")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("already in use by this process");
            Process second = launch(folder);
            try {
                Await.until(
                        "the second has ended or begun",
                        () -> !second.isAlive() || log().toFile().length() > 10);
            } finally {
                second.destroyForcibly().waitFor();
            }
            assertThat(root.resolve("err")).content().contains(folder + " is already in use by another process");
            first.store(3);
        }
        try (Rig rig = new Rig(folder)) {
            assertThat(rig.drain()).containsExactly(1L, 2L, 3L);
        }
    }

    private Path log() {
        return root.resolve("out");
    }

    private Process launch(Path folder) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        return new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        classPath,
                        Aircraft.class.getName(),
                        folder.toString())
                .redirectOutput(log().toFile())
                .redirectError(root.resolve("err").toFile())
                .start();
    }

    private List<Long> printed(String letter) throws IOException {
        String text = Files.readString(log(), US_ASCII);
        List<Long> seqs = new ArrayList<>();
        text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> line.startsWith(letter + " "))
                .forEach(line -> seqs.add(Long.parseLong(line.substring(2))));
        return seqs;
    }
}
