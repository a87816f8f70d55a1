package io.weilan.link.autopilot.port;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a port open. The control thread uses the port; whatever can block (closing it, opening it again, the log)
 * happens on a thread of its own.
 */
public final class Connection implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long CLOSE_TIMEOUT_MILLIS = 2000;

    private final String name;
    private final Port.Opener opener;
    private final Thread keeper = new Thread(this::keepOpen, "weilan-autopilot-line");
    /** Set by the keeper, and cleared by the control thread to hand the port back. */
    private volatile @Nullable Port port;

    private volatile String whyDropped = "";
    private volatile boolean closed;
    /** The keeper's own reference, which outlives the hand-back. */
    private @Nullable Port kept;

    private String lastLogged = "";

    private Connection(String name, Port.Opener opener, @Nullable Port opened) {
        this.name = name;
        this.opener = opener;
        this.port = opened;
        this.kept = opened;
    }

    public static Connection start(String name, Port.Opener opener, @Nullable Port opened) {
        Connection connection = new Connection(name, opener, opened);
        connection.keeper.setDaemon(true);
        connection.keeper.start();
        return connection;
    }

    public boolean isOpen() {
        return port != null;
    }

    public void read(ByteBuffer into) {
        Port open = port;
        try {
            if (open != null) {
                open.read(into);
            }
        } catch (IOException problem) {
            drop(String.valueOf(problem.getMessage()));
        }
    }

    /** With no port the bytes are discarded: a command must not arrive long after it was given up. */
    public void write(ByteBuffer from) {
        Port open = port;
        try {
            if (open != null) {
                open.write(from);
                return;
            }
        } catch (IOException problem) {
            drop(String.valueOf(problem.getMessage()));
        }
        from.position(from.limit());
    }

    public void autopilotHeard() {
        Port open = port;
        try {
            if (open != null) {
                open.autopilotHeard();
            }
        } catch (IOException problem) {
            drop(String.valueOf(problem.getMessage()));
        }
    }

    /** A connection that died without a word looks just like this, so it is made anew. */
    public void autopilotSilent() {
        Port open = port;
        try {
            if (open != null && !open.survivesSilence()) {
                drop("no autopilot is heard");
            }
        } catch (IOException problem) {
            drop(String.valueOf(problem.getMessage()));
        }
    }

    @Override
    public void close() {
        closed = true;
        port = null;
        LockSupport.unpark(keeper);
        try {
            keeper.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void drop(String why) {
        whyDropped = why;
        port = null;
        LockSupport.unpark(keeper);
    }

    private void keepOpen() {
        while (!closed) {
            if (kept == null) {
                open();
            } else if (port == null) {
                closeKept();
                warnOnce(whyDropped);
                pause();
            } else {
                LockSupport.park();
            }
        }
        port = null;
        closeKept();
    }

    private void open() {
        try {
            kept = opener.open();
            port = kept;
        } catch (IOException | RuntimeException problem) {
            warnOnce(String.valueOf(problem.getMessage()));
            pause();
        }
    }

    private void pause() {
        if (!closed) {
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    private void closeKept() {
        try {
            if (kept != null) {
                kept.close();
            }
        } catch (IOException problem) {
            LOG.debug("closing {} failed", name, problem);
        }
        kept = null;
    }

    private void warnOnce(String problem) {
        if (!closed && !problem.equals(lastLogged)) {
            lastLogged = problem;
            LOG.warn("{}: {}; trying again until it works", name, problem);
        }
    }
}
