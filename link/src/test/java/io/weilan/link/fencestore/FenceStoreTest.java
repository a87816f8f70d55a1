package io.weilan.link.fencestore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FenceStoreTest {
    private static final Position HOME = Position.ofDegrees(30, 120);
    private static final int RADIUS = 10_000;
    private static final FenceSet LOCAL =
            FenceSet.compile(List.of(Fence.noFly("local", Sector.circle(east(-3000), 100))));

    @TempDir
    Path root;

    private final FakeClocks clocks = new FakeClocks();
    private final List<FenceSet> published = new ArrayList<>();
    private Path folder;
    private FenceStore store;

    @BeforeEach
    void start() {
        folder = root.resolve("fences");
        restart();
    }

    @Test
    void changesAndDeletionsMergeByVersionAndLocalFencesStay() {
        assertThat(store.versionFor(HOME, RADIUS)).isZero();
        update(HOME, reply(100, circle("a", 1000), circle("b", 2000), circle("c", 3000)));
        assertThat(store.versionFor(HOME, RADIUS)).isEqualTo(100);
        update(HOME, reply(200, deleted("a"), circle("b", 4000), deleted("local"), deleted("unknown")));
        assertThat(ids()).containsExactlyInAnyOrder("local", "b", "c");
        assertThat(List.of(status(1000), status(2000))).containsOnly(Status.CLEAR);
        assertThat(List.of(status(3000), status(4000), status(-3000))).containsOnly(Status.BREACH);
        update(HOME, reply(300, circle("local", 5000)));
        assertThat(List.of(status(5000), status(-3000))).containsOnly(Status.BREACH);
        assertThat(published).hasSize(3).last().isSameAs(store.fences());
    }

    @Test
    void aRestartFindsTheSameSetVersionAndDiscs() {
        update(HOME, reply(100, circle("a", 1000)));
        clocks.advanceMillis(5000);
        update(HOME, reply(150));
        FenceSet before = store.fences();
        restart();
        assertThat(store.fences().digest()).isEqualTo(before.digest());
        assertThat(store.fences().version()).isEqualTo(before.version()).isEqualTo(100);
        assertThat(store.versionFor(east(2000), 7000)).isEqualTo(150);
        assertThat(store.updatedUtcMillis()).isEqualTo(FakeClocks.START_UTC_MILLIS + 5000);
        assertThat(store.problems()).isEmpty();
    }

    @Test
    void aRequestThatReachesOutsideTheDiscsAsksForEverythingAndEachDiscKeepsItsVersion() {
        update(HOME, reply(100, circle("a", 1000)));
        assertThat(store.versionFor(east(10), RADIUS)).isZero();
        update(east(50_000), reply(200, circle("far", 50_000)));
        assertThat(ids()).contains("a", "far");
        assertThat(store.versionFor(HOME, RADIUS)).isEqualTo(100);
        assertThat(store.fences().coverage().covers(east(50_000), 9000)).isTrue();
        assertThat(store.fences().coverage().covers(east(25_000), 0)).isFalse();
    }

    @Test
    void aBadPartialOrOlderReplyKeepsTheOldSetAndSaysWhy() {
        update(HOME, reply(100, circle("a", 1000)));
        String good = reply(200, deleted("a"), circle("b", 2000));
        assertRefused(reply(99, deleted("a")), "older than the 100");
        assertRefused(reply(200, deleted("a"), circle("b", 2000).replace("10000}", "-5}")), "id b");
        assertRefused("{\"code\":10001,\"data\":{\"current_fence_version\":200}}", "no fence data");
        for (int length = 0; length < good.length(); length++) {
            assertRefused(good.substring(0, length), "the fences in force stay");
        }
        restart();
        assertThat(ids()).containsExactly("local", "a");
    }

    @Test
    void changesToAVersionThatIsNotHeldAreRefused() {
        assertThatThrownBy(store.apply(reply(200).getBytes(UTF_8), HOME, RADIUS, 100)::join)
                .hasMessageContaining("not held");
        assertThat(store.coverage().covers(HOME, 0)).isFalse();
    }

    @Test
    void aReplyThatChangesNothingCompilesNothingAndRewritesNoFence() throws IOException {
        update(HOME, reply(100, circle("a", 1000)));
        FenceSet before = store.fences();
        byte[] stored = Files.readAllBytes(folder.resolve("cloud"));
        clocks.advanceMillis(1000);
        update(HOME, "{\"data\":{\"current_fence_version\":100}}");
        update(HOME, reply(100, circle("a", 1000)));
        assertThat(store.fences()).isSameAs(before);
        update(HOME, reply(101));
        assertThat(store.fences().data()).isSameAs(before.data());
        assertThat(folder.resolve("cloud")).hasBinaryContent(stored);
    }

    @Test
    void aNewerWholeReplyThatLeavesFencesOutKeepsRestrictionsAndWithdrawsOpenZones() {
        String open = circle("open-on-rim", -9000).replace("\"area_prop\":0", "\"area_prop\":1");
        update(HOME, reply(100, circle("inside", 1000), circle("on-rim", -9000), circle("outside", -9900), open));
        update(east(500), reply(100));
        assertThat(ids()).as("the same version has withdrawn nothing").hasSize(5);
        update(east(1000), reply(200));
        assertThat(ids()).containsExactly("local", "inside", "on-rim", "outside");
        assertThat(store.fences().warnings().toString()).contains("inside", "so it stays", "open-on-rim", "is removed");
        assertThat(store.versionFor(HOME, RADIUS))
                .as("to get the open zone back")
                .isZero();
        assertThat(store.coverage().covers(HOME, RADIUS)).isTrue();
    }

    @Test
    void theDiscsAreBoundedAndTheOldestGo() {
        for (int i = 0; i < 40; i++) {
            update(east(i * 5000.0), reply(100 + i));
        }
        restart();
        assertThat(store.versionFor(east(7 * 5000), RADIUS)).isZero();
        assertThat(store.versionFor(east(8 * 5000), RADIUS)).isEqualTo(108);
    }

    @Test
    void anAreaKeepsItsEarliestDeadlineAcrossUpdatesAndRestartsUntilItIsCleared() {
        long deadline = clocks.utcMillis() + 3_600_000;
        assertThat(store.restrict(area(deadline + 5000)).join()).isTrue();
        assertThat(store.restrict(area(deadline)).join()).isTrue();
        assertThat(store.restrict(area(deadline + 9000)).join()).isFalse();
        update(HOME, reply(100, deleted("area")));
        store.replaceLocal(FenceSet.EMPTY);
        assertThat(ids()).containsExactly("area");
        restart();
        assertThat(status(0)).isEqualTo(Status.CLEAR);
        clocks.jumpUtcTo(deadline);
        assertThat(status(0)).isEqualTo(Status.BREACH);
        assertThat(store.clearArea("area")).isTrue();
        assertThat(store.clearArea("area")).isFalse();
        restart();
        assertThat(status(0)).isEqualTo(Status.CLEAR);
    }

    @Test
    void damageAtAnyOffsetIsReportedAndNeverLeavesAVersionWithoutItsFences() throws IOException {
        update(HOME, reply(100, circle("a", 1000)));
        update(HOME, reply(150));
        store.restrict(area(0)).join();
        for (String name : List.of("cloud", "checked", "areas", "areas-copy")) {
            Path file = folder.resolve(name);
            byte[] whole = Files.readAllBytes(file);
            for (int offset = 0; offset < whole.length; offset++) {
                byte[] damaged = offset % 2 == 0 ? Arrays.copyOf(whole, offset) : whole.clone();
                if (offset < damaged.length) {
                    damaged[offset]++;
                }
                Files.delete(file);
                Files.write(file, damaged);
                restart();
                assertThat(store.problems()).singleElement().asString().contains(name);
                assertThat(ids()).contains("local", "area");
                assertThat(ids().contains("a"))
                        .isEqualTo(store.versionFor(HOME, RADIUS) > 0)
                        .isEqualTo(!name.equals("cloud"));
            }
            Files.write(file, whole);
        }
    }

    @Test
    void discsLeftFromEarlierFencesAreNotBelieved() {
        update(HOME, reply(100, circle("a", 1000)));
        update(HOME, reply(150));
        update(HOME, reply(200, circle("b", 2000)));
        restart();
        assertThat(store.versionFor(HOME, RADIUS)).isEqualTo(200);
    }

    @Test
    void whatTheDiskRefusesIsInForceAndIsStoredLater() throws IOException {
        Files.createFile(folder);
        update(HOME, reply(100, circle("a", 1000)));
        store.restrict(area(0)).join();
        assertThat(ids()).containsExactly("local", "a", "area");
        assertThat(store.isStored()).isFalse();
        Files.delete(folder);
        update(HOME, reply(100));
        assertThat(store.isStored()).isTrue();
        restart();
        assertThat(ids()).containsExactly("local", "a", "area");
    }

    @Test
    void aReplyOfTwentyMegabytesIsWorkedOnByTheWorkerAlone() {
        List<Runnable> tasks = new ArrayList<>();
        store = open(tasks::add);
        String[] fences = new String[1000];
        for (int i = 0; i < fences.length; i++) {
            StringBuilder ring = new StringBuilder();
            for (int corner = 0; corner < 600; corner++) {
                double angle = corner * Math.PI / 300;
                int latE7 = HOME.latE7() + i / 30 * 100_000 + (int) (40_000 * Math.sin(angle));
                int lonE7 = HOME.lonE7() + i % 30 * 100_000 + (int) (40_000 * Math.cos(angle));
                ring.append(corner == 0 ? "" : ",").append(point(new Position(latE7, lonE7)));
            }
            fences[i] =
                    "{\"fance_num\":" + i + ",\"fence_type\":1,\"spatial\":{\"shape\":{\"bottom\":[" + ring + "]}}}";
        }
        byte[] reply = reply(100, fences).getBytes(UTF_8);
        assertThat(reply.length).isGreaterThan(20_000_000);
        CompletableFuture<FenceSet> applied = store.apply(reply, HOME, 50_000, 0);
        assertThat(ids()).hasSize(1);
        tasks.forEach(Runnable::run);
        assertThat(applied.join().size()).isEqualTo(1001);
        assertThat(status(0)).isEqualTo(Status.BREACH);
        Await.until("it is stored", store::isStored);
        assertThat(new StoreFiles(folder).readCloud().fences()).hasSize(1000);
    }

    /** Of format 1, and never to be regenerated. */
    @Test
    void theStoredSampleOpens() {
        folder = Path.of("src/test/resources/io/weilan/link/fencestore/store-v1");
        restart();
        assertThat(store.problems()).isEmpty();
        assertThat(ids()).containsExactly("local", "a", "area");
        assertThat(store.areas()).containsExactly(area(FakeClocks.START_UTC_MILLIS));
        assertThat(store.versionFor(HOME, RADIUS)).isEqualTo(150);
        assertThat(status(1000)).isEqualTo(Status.BREACH);
    }

    private void restart() {
        store = open(Runnable::run);
    }

    private FenceStore open(Executor worker) {
        return new FenceStore(
                folder, LOCAL, new FenceJsonReader(ZoneOffset.UTC, false), clocks, worker, published::add);
    }

    private void update(Position centre, String reply) {
        store.apply(reply.getBytes(UTF_8), centre, RADIUS, store.versionFor(centre, RADIUS))
                .join();
    }

    private void assertRefused(String reply, String reason) {
        FenceSet before = store.fences();
        assertThatThrownBy(() -> update(HOME, reply))
                .hasCauseInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
        assertThat(store.fences()).isSameAs(before);
        assertThat(store.versionFor(HOME, RADIUS)).isEqualTo(100);
    }

    private List<String> ids() {
        return store.fences().data().fences().stream().map(Fence::id).toList();
    }

    private Status status(double metresEast) {
        Position at = east(metresEast);
        AircraftState state = new AircraftState().time(clocks.utcMillis()).positionE7(at.latE7(), at.lonE7());
        return new FenceChecker(store.fences())
                .check(state.height(50).velocity(0, 0, 0))
                .status();
    }

    private static Position east(double metres) {
        return Wgs84.destination(HOME, metres < 0 ? 270 : 90, Math.abs(metres));
    }

    private static Fence area(long deadline) {
        return Fence.noFly("area", Sector.circle(HOME, 200))
                .withWindows(List.of(new TimeWindow.Dated(deadline, TimeWindow.FOR_EVER)));
    }

    private static String reply(long version, String... fences) {
        return "{\"code\":10001,\"data\":{\"current_fence_version\":" + version + ",\"fences\":["
                + String.join(",", fences) + "]}}";
    }

    /** Of 100 m. */
    private static String circle(String id, double metresEast) {
        return "{\"fance_num\":\"" + id + "\",\"fence_type\":2,\"area_prop\":0,\"spatial\":{\"shape\":{\"origin\":"
                + point(east(metresEast)) + ",\"begin\":0,\"end\":3600,\"radius\":10000}}}";
    }

    private static String deleted(String id) {
        return "{\"fance_num\":\"" + id + "\",\"delflag\":\"1\"}";
    }

    private static String point(Position position) {
        return "{\"lng\":" + position.lonE7() + ",\"lat\":" + position.latE7() + "}";
    }
}
