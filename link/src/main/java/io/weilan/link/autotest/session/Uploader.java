package io.weilan.link.autotest.session;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.weilan.codec.autotest.wire.CloudMessage;
import io.weilan.core.BadInputException;
import io.weilan.link.autotest.TestInterface;
import io.weilan.link.support.TaskThread;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Uploads the files of flights (B.6.3), one at a time, on its own thread. An order may use three requests. Each is
 * counted on disk before it is sent, so a restart cannot cause a fourth. A failure to connect is not counted.
 */
public final class Uploader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Uploader.class);
    private static final int MAX_REQUESTS = 3;
    private static final int MAX_DOUBLINGS = 5;
    private static final int NO_STATUS = -1;

    /** The retry delay doubles after each failure. The timeout ends a connection that makes no progress. */
    public record Target(URI address, Duration retryDelay, Duration timeout) {}

    private final Optional<Target> target;
    private final Path folder;
    private final TestHost host;
    private final ScheduledThreadPoolExecutor sending;
    private final ScheduledThreadPoolExecutor watching;
    private final AtomicLong failedAttempts = new AtomicLong();
    private volatile @Nullable FormPost current;

    /** Nothing is sent until {@link #resume}. */
    public Uploader(Optional<Target> target, Path folder, TestHost host, ThreadFactory threads) {
        this.target = target;
        this.folder = folder;
        this.host = host;
        sending = new ScheduledThreadPoolExecutor(1, threads, new ThreadPoolExecutor.DiscardPolicy());
        sending.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        watching = new ScheduledThreadPoolExecutor(1, threads, new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Schedules the uploads that an earlier run left unfinished. It blocks on the disk. */
    public void resume() {
        if (target.isEmpty() || !Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + Upload.SUFFIX)) {
            for (Path file : files) {
                try {
                    schedule(Upload.read(file), 0);
                } catch (IOException | BadInputException problem) {
                    LOG.error("{} cannot be read, so its upload is left: {}", file, problem.toString());
                }
            }
        } catch (IOException problem) {
            LOG.error("{} cannot be read: {}", folder, problem.toString());
        }
    }

    /** Copies the file first, because the next flight may overwrite it before it has been uploaded. */
    void add(String orderNo, Path file) throws IOException {
        if (target.isEmpty()) {
            throw new BadInputException("no address is set for uploads");
        }
        if (CloudMessage.requireOrderNo(orderNo).isBlank()) {
            throw new BadInputException("an upload needs an order number");
        }
        Path copy = Files.createDirectories(folder).resolve(UUID.randomUUID() + ".data");
        try {
            copy(file, copy);
            schedule(replace(orderNo, String.valueOf(file.getFileName()), String.valueOf(copy.getFileName())), 0);
        } catch (IOException | RuntimeException problem) {
            Files.deleteIfExists(copy);
            throw problem;
        }
    }

    long failedAttempts() {
        return failedAttempts.get();
    }

    @Override
    public void close() {
        sending.shutdown();
        FormPost post = current;
        if (post != null) {
            watching.execute(post::abort);
        }
        TaskThread.awaitEnd(sending, "an upload");
        watching.shutdownNow();
    }

    private static void copy(Path file, Path copy) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + " is not a plain file");
        }
        try (FileChannel from = FileChannel.open(file);
                FileChannel to = FileChannel.open(copy, CREATE_NEW, WRITE)) {
            long size = from.size();
            if (size > TestInterface.MAX_FILE_BYTES) {
                throw new BadInputException(
                        file + " has " + size + " bytes; the limit is " + TestInterface.MAX_FILE_BYTES);
            }
            for (long at = 0, moved = 1; at < size && moved > 0; at += moved) {
                moved = from.transferTo(at, size - at, to);
            }
            to.force(true);
        }
    }

    private synchronized Upload replace(String orderNo, String fileName, String copy) throws IOException {
        Upload old = stored(orderNo);
        if (old.requests() >= MAX_REQUESTS) {
            throw new BadInputException("order " + orderNo + " has had its " + MAX_REQUESTS + " uploads");
        }
        Upload upload = new Upload(orderNo, fileName, copy, old.requests());
        upload.write(folder);
        if (!old.copy().isEmpty() && !folder.resolve(old.copy()).toFile().delete()) {
            LOG.warn("{} was replaced, but cannot be deleted", folder.resolve(old.copy()));
        }
        return upload;
    }

    private Upload stored(String orderNo) throws IOException {
        try {
            return Upload.read(Upload.path(folder, orderNo));
        } catch (NoSuchFileException never) {
            return new Upload(orderNo, "", "", 0);
        }
    }

    private void schedule(Upload upload, int failures) {
        if (!upload.copy().isEmpty()) {
            long first = target.orElseThrow().retryDelay().toNanos();
            long delay = failures == 0 ? 0 : first << Math.min(failures - 1, MAX_DOUBLINGS);
            var unused = sending.schedule(() -> attempt(upload, failures), delay, TimeUnit.NANOSECONDS);
        }
    }

    private void attempt(Upload upload, int failures) {
        int status = NO_STATUS;
        String outcome;
        try {
            if (!isWaiting(upload)) {
                return;
            }
            status = post(upload);
            outcome = "the server answered " + status;
        } catch (IOException | RuntimeException problem) {
            outcome = problem.toString();
        }
        try {
            if (settle(upload, status, outcome)) {
                return;
            }
        } catch (IOException | RuntimeException problem) {
            outcome = problem.toString();
        }
        if (Long.bitCount(failedAttempts.incrementAndGet()) == 1) {
            LOG.warn("the file of order {} has not gone up yet: {}", upload.orderNo(), outcome);
        }
        schedule(upload, failures + 1);
    }

    private int post(Upload upload) throws IOException {
        Target to = target.orElseThrow();
        if (stored(upload.orderNo()).requests() >= MAX_REQUESTS) {
            throw new IOException("the order has had its " + MAX_REQUESTS + " uploads");
        }
        try (FileChannel file = FileChannel.open(folder.resolve(upload.copy()))) {
            FormPost post = new FormPost(to.address(), upload.orderNo(), upload.fileName(), file, to.timeout());
            long limit = to.timeout().toNanos();
            Runnable check = () -> {
                if (post.idleNanos() > limit) {
                    post.abort();
                }
            };
            Future<?> watch = watching.scheduleWithFixedDelay(check, limit, limit / 4, TimeUnit.NANOSECONDS);
            current = post;
            try {
                post.connect();
                count(upload);
                return post.send();
            } finally {
                current = null;
                watch.cancel(false);
                post.abort();
            }
        }
    }

    private synchronized boolean isWaiting(Upload upload) throws IOException {
        return stored(upload.orderNo()).copy().equals(upload.copy());
    }

    private synchronized void count(Upload upload) throws IOException {
        if (sending.isShutdown() || !isWaiting(upload)) {
            throw new IOException("it was called off");
        }
        int requests = stored(upload.orderNo()).requests();
        new Upload(upload.orderNo(), upload.fileName(), upload.copy(), requests + 1).write(folder);
    }

    /** Returns whether the upload is finished or given up. A copy that was not uploaded stays in the folder. */
    private synchronized boolean settle(Upload upload, int status, String outcome) throws IOException {
        Upload now = stored(upload.orderNo());
        if (!now.copy().equals(upload.copy())) {
            return true;
        }
        Path copy = folder.resolve(upload.copy());
        boolean uploaded = status / 100 == 2;
        boolean temporary = status == NO_STATUS || status >= 500 || status == 408 || status == 429;
        if (temporary && now.requests() < MAX_REQUESTS && !Files.notExists(copy)) {
            return false;
        }
        new Upload(upload.orderNo(), upload.fileName(), "", now.requests()).write(folder);
        if (uploaded) {
            Files.deleteIfExists(copy);
        } else {
            LOG.error("the file of order {} is given up, and stays as {}: {}", upload.orderNo(), copy, outcome);
        }
        host.tell(listener -> listener.onUpload(upload.orderNo(), uploaded, outcome));
        return true;
    }
}
