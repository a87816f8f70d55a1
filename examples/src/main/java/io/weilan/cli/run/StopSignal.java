package io.weilan.cli.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns SIGTERM and SIGINT into a flag, and holds the JVM back until it is closed, so that the journal is synced. */
final class StopSignal implements BooleanSupplier, AutoCloseable {
    private static final long PATIENCE_SECONDS = 20;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stop, "weilan-stop");
    private final boolean isService;
    private volatile boolean requested;

    /** For a service, being stopped is the normal end: it exits 0. A job that was cut short keeps the signal's code. */
    StopSignal(boolean isService) {
        this.isService = isService;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Whether it is time to stop. */
    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            closed.countDown();
        }
    }

    private void stop() {
        requested = true;
        try {
            if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && isService) {
                Runtime.getRuntime().halt(0);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
