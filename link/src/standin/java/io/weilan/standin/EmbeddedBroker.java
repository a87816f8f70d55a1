package io.weilan.standin;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Moquette inside this JVM: on loopback only, in memory only, with its telemetry off. */
public final class EmbeddedBroker implements Broker {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedBroker.class);
    private static final String LOOPBACK = "127.0.0.1";
    private static final int MAX_MESSAGE_BYTES = 64 << 20;
    private static final int QUEUED_EVENTS = 1 << 16;
    private static final String SESSION_LOOP = "Session Executor ";

    private final int port;
    private @Nullable Server server;

    private EmbeddedBroker(int port) {
        this.port = port;
    }

    /** Starts on a free port. */
    public static EmbeddedBroker start() throws IOException {
        return start(0);
    }

    public static EmbeddedBroker start(int port) throws IOException {
        // Moquette can pick a port, but asking it which races with its start.
        EmbeddedBroker broker = new EmbeddedBroker(port == 0 ? freePort() : port);
        broker.resume();
        return broker;
    }

    public static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    /**
     * Moquette 0.17 ends a session loop when one command fails, and then never answers that loop's clients. This handler
     * runs on the failed thread, which so takes up its queue again.
     */
    private static void runAgain(Thread loop, Throwable first) {
        for (Throwable failure = first; ; ) {
            LOG.warn("the embedded broker passed over a command that failed: {}", failure.toString());
            try {
                ((Runnable) loop).run();
                return;
            } catch (RuntimeException next) {
                failure = next;
            }
        }
    }

    @Override
    public synchronized URI uri() {
        return URI.create("tcp://" + LOOPBACK + ":" + port);
    }

    @Override
    public synchronized void resume() throws IOException {
        if (server != null) {
            return;
        }
        Properties config = new Properties();
        config.setProperty(IConfig.HOST_PROPERTY_NAME, LOOPBACK);
        config.setProperty(IConfig.PORT_PROPERTY_NAME, Integer.toString(port));
        config.setProperty(IConfig.WEB_SOCKET_PORT_PROPERTY_NAME, BrokerConstants.DISABLED_PORT_BIND);
        config.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
        config.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
        config.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "immediate");
        config.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, Integer.toString(MAX_MESSAGE_BYTES));
        config.setProperty(IConfig.SESSION_QUEUE_SIZE, Integer.toString(QUEUED_EVENTS));
        Server started = new Server();
        try {
            started.startServer(config);
        } catch (IOException | RuntimeException problem) {
            started.stopServer();
            throw new IOException(
                    "the embedded broker cannot listen on " + uri() + ": " + problem.getMessage(), problem);
        }
        server = started;
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith(SESSION_LOOP))
                .forEach(loop -> loop.setUncaughtExceptionHandler(EmbeddedBroker::runAgain));
    }

    @Override
    public synchronized void stop() {
        if (server != null) {
            server.stopServer();
            server = null;
        }
    }
}
