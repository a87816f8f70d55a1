package io.weilan.link.autotest.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.BadInputException;
import io.weilan.fence.FenceSet;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.autotest.TestInterface;
import io.weilan.link.autotest.TestListener;
import io.weilan.testkit.Await;
import io.weilan.testkit.UploadServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploaderTest implements TestHost, TestListener {
    private static final Duration SOON = Duration.ofMillis(1);
    private static final Duration NEVER = Duration.ofHours(1);

    private final List<Boolean> outcomes = new CopyOnWriteArrayList<>();
    private final List<Thread> threads = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    private Path folder;
    private Path log;
    private Uploader uploader;

    @BeforeEach
    void writeLog() throws IOException {
        folder = home.resolve("uploads");
        log = Files.writeString(home.resolve("a \"b\".ulg"), "first");
    }

    @AfterEach
    void close() {
        uploader.close();
    }

    @Test
    void theFileIsStreamedAsAFormAndTriedAgainAfterAFailure() throws IOException {
        byte[] content = new byte[8 << 20];
        new Random(1).nextBytes(content);
        try (UploadServer server = new UploadServer(503, 200)) {
            start(server.uri(), SOON, NEVER);
            uploader.add("../单 1&", Files.write(log, content));

            assertThat(awaitOutcomes(1)).containsExactly(true);
            UploadServer.Request request = server.requests().get(1);
            assertThat(request.line()).isEqualTo("POST /hky/record/upload_order?order_no=..%2F%E5%8D%95+1%26");
            assertThat(request.orderNo()).isEqualTo("../单 1&");
            assertThat(request.fileName()).isEqualTo("a _b_.ulg");
            assertThat(request.file()).isEqualTo(content);
            assertThat(folder.toFile().list()).singleElement().asString().endsWith(".json");
            ThreadMXBean counters = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            assertThat(counters.getThreadAllocatedBytes(threads.get(0).getId())).isBetween(1L, content.length - 1L);
        }
    }

    @Test
    void anOrderGetsThreeRequestsHoweverOftenTheProcessRestarts() throws IOException {
        try (UploadServer server = new UploadServer(500, UploadServer.HANG_UP, 500, 200)) {
            start(server.uri(), NEVER, NEVER);
            uploader.add("A", log);
            Files.writeString(log, "the next flight's");
            for (int made = 1; made < 3; made++) {
                int wanted = made;
                Await.until("the request is made", () -> server.requests().size() == wanted);
                start(server.uri(), NEVER, NEVER);
            }

            assertThat(awaitOutcomes(1)).containsExactly(false);
            start(server.uri(), SOON, NEVER);
            assertThatThrownBy(() -> uploader.add("A", log)).hasMessageContaining("has had its 3 uploads");
            uploader.add("B", log);
            awaitOutcomes(2);
            assertThat(server.requests()).map(UploadServer.Request::orderNo).containsExactly("A", "A", "A", "B");
            assertThat(server.requests().get(2).file()).asString().isEqualTo("first");
            assertThat(folder.toFile().list())
                    .as("the copy that failed is kept")
                    .anyMatch(n -> n.endsWith(".data"));
        }
    }

    @Test
    void aServerThatCannotBeReachedUsesUpNoRequest() throws IOException {
        // Bound, so that the port stays ours, but not listening.
        try (Socket deaf = new Socket();
                UploadServer server = new UploadServer(200)) {
            deaf.bind(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0));
            start(URI.create("http://127.0.0.1:" + deaf.getLocalPort() + "/up"), SOON, NEVER);
            uploader.add("A", log);
            Await.until("it has failed often", () -> uploader.failedAttempts() > 4);
            assertThat(Upload.read(Upload.path(folder, "A")).requests()).isZero();
            start(server.uri(), SOON, NEVER);

            assertThat(awaitOutcomes(1)).containsExactly(true);
        }
    }

    @Test
    void aRefusalOrARedirectIsNotRepeatedAndLeavesTheOtherRequests() throws IOException {
        try (UploadServer server = new UploadServer(400, 307, 200)) {
            start(server.uri(), SOON, NEVER);
            for (int i = 1; i <= 3; i++) {
                uploader.add("A", log);
                awaitOutcomes(i);
                assertThat(server.requests()).hasSize(i);
            }

            assertThat(outcomes).containsExactly(false, false, true);
        }
    }

    @Test
    void aServerThatStopsReadingIsFoundOut() throws IOException {
        try (ServerSocket stalled = new ServerSocket(0, 8, InetAddress.getAllByName("127.0.0.1")[0])) {
            start(URI.create("http://127.0.0.1:" + stalled.getLocalPort() + "/up"), SOON, Duration.ofMillis(100));
            uploader.add("A", sparse(32 << 20));

            assertThat(awaitOutcomes(1)).containsExactly(false);
        }
    }

    @Test
    void aFileOverTheLimitIsRefusedAndNothingIsKept() throws IOException {
        try (UploadServer server = new UploadServer(200)) {
            start(server.uri(), SOON, NEVER);
            Path large = sparse(TestInterface.MAX_FILE_BYTES + 1);

            assertThatThrownBy(() -> uploader.add("A", large))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("the limit is 100000000");
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void theStoredUploadOfVersionOneGoesOn() throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("copy.data"), "kept");
        try (InputStream sample = getClass().getResourceAsStream("upload-v1.json");
                UploadServer server = new UploadServer(500)) {
            Files.copy(sample, folder.resolve("44cd4242-f4e6-3762-aedb-063bfe4ceb3c.json"));
            start(server.uri(), SOON, NEVER);

            assertThat(awaitOutcomes(1)).containsExactly(false);
            assertThat(server.requests()).map(UploadServer.Request::fileName).containsExactly("flight.ulg");
        }
    }

    private void start(URI address, Duration retry, Duration timeout) {
        if (uploader != null) {
            uploader.close();
        }
        uploader = new Uploader(Optional.of(new Uploader.Target(address, retry, timeout)), folder, this, task -> {
            Thread thread = new Thread(task);
            threads.add(thread);
            return thread;
        });
        uploader.resume();
    }

    private Path sparse(long bytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "rw")) {
            file.setLength(bytes);
        }
        return log;
    }

    private List<Boolean> awaitOutcomes(int count) {
        Await.until("the outcome is known", () -> outcomes.size() >= count);
        return outcomes;
    }

    @Override
    public void onUpload(String orderNo, boolean uploaded, String message) {
        outcomes.add(uploaded);
    }

    @Override
    public boolean tell(Consumer<TestListener> call) {
        call.accept(this);
        return true;
    }

    @Override
    public FenceSet fences() {
        return FenceSet.EMPTY;
    }

    @Override
    public void follow(String routeId, RouteTracker tracker) {}

    @Override
    public void linkState(LinkState state) {}

    @Override
    public void stopFollowing() {}
}
