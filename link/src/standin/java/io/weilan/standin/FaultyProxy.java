package io.weilan.standin;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A TCP relay on loopback that fails as mobile networks do. Any thread may use it. */
public final class FaultyProxy implements AutoCloseable {
    private enum Weather {
        FINE,
        SPLITTING,
        STALLED,
        SWALLOWING,
        CUT
    }

    private static final Logger LOG = LoggerFactory.getLogger(FaultyProxy.class);
    private static final int CHUNK_BYTES = 16 << 10;
    private static final int LONGEST_PIECE_BYTES = 24;
    private static final int BACKLOG = 512;
    private static final long STALL_POLL_NANOS = 1_000_000;

    private final URI target;
    private final ServerSocket entrance;
    private final Set<Relay> relays = ConcurrentHashMap.newKeySet();
    private final AtomicInteger accepted = new AtomicInteger();
    private volatile Weather weather = Weather.FINE;

    private FaultyProxy(URI target) throws IOException {
        this.target = target;
        this.entrance = new ServerSocket(0, BACKLOG, InetAddress.getLoopbackAddress());
    }

    public static FaultyProxy inFrontOf(URI target) throws IOException {
        FaultyProxy proxy = new FaultyProxy(target);
        spawn(proxy::acceptAll);
        return proxy;
    }

    /** The address to use in place of the target's. */
    public URI uri() {
        return URI.create(target.getScheme() + "://127.0.0.1:" + entrance.getLocalPort());
    }

    /** How many connections have come, whether or not they were passed on. */
    public int connections() {
        return accepted.get();
    }

    /** Resets every connection, and each new one until {@link #restore}. */
    public void cut() {
        weather = Weather.CUT;
        relays.forEach(Relay::reset);
    }

    /** Holds all bytes back until {@link #restore}, so the senders' buffers fill. */
    public void stall() {
        weather = Weather.STALLED;
    }

    /** Takes all bytes and passes none on. A connection that lost any stays dead, and silent, after a restore. */
    public void swallow() {
        weather = Weather.SWALLOWING;
    }

    /** Passes bytes on a few at a time until {@link #restore}. */
    public void split() {
        weather = Weather.SPLITTING;
    }

    /** Ends the stream to each client now connected, while what the client sends still goes through. */
    public void halfClose() {
        relays.forEach(Relay::halfClose);
    }

    public void restore() {
        weather = Weather.FINE;
    }

    @Override
    public void close() {
        closeQuietly(entrance);
        cut();
    }

    private void acceptAll() {
        try {
            while (true) {
                Relay relay = new Relay(entrance.accept());
                accepted.incrementAndGet();
                relays.add(relay);
                spawn(relay::run);
            }
        } catch (IOException closed) {
            LOG.debug("The proxy takes no more connections", closed);
        }
    }

    private static void spawn(Runnable work) {
        Thread thread = new Thread(work, "faulty-proxy");
        thread.setDaemon(true);
        thread.start();
    }

    private static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException problem) {
            LOG.debug("Closing a socket failed", problem);
        }
    }

    /** One client's connection and its continuation to the target. */
    private final class Relay {
        private final Socket client;
        private final Socket server = new Socket();
        private final AtomicInteger openDirections = new AtomicInteger(2);
        private volatile boolean lostBytes;

        Relay(Socket client) {
            this.client = client;
        }

        void run() {
            try {
                if (weather == Weather.CUT) {
                    throw new IOException("the network is cut");
                }
                client.setTcpNoDelay(true);
                server.setTcpNoDelay(true);
                server.connect(new InetSocketAddress(target.getHost(), target.getPort()));
            } catch (IOException problem) {
                reset();
                return;
            }
            spawn(() -> pump(server, client));
            pump(client, server);
        }

        void reset() {
            try {
                client.setSoLinger(true, 0);
            } catch (IOException closed) {
                LOG.debug("The connection had ended before its reset", closed);
            }
            end();
        }

        void halfClose() {
            try {
                client.shutdownOutput();
            } catch (IOException closed) {
                end();
            }
        }

        private void end() {
            closeQuietly(client);
            closeQuietly(server);
            relays.remove(this);
        }

        private void pump(Socket from, Socket to) {
            byte[] chunk = new byte[CHUNK_BYTES];
            SplittableRandom pieces = new SplittableRandom(connections());
            try {
                InputStream in = from.getInputStream();
                for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                    if (letsThrough(to)) {
                        send(chunk, count, to.getOutputStream(), pieces);
                    }
                }
                if (letsThrough(to)) {
                    to.shutdownOutput();
                }
                if (openDirections.decrementAndGet() == 0) {
                    end();
                }
            } catch (IOException problem) {
                if (lostBytes && from == server) {
                    closeQuietly(server); // the client of a dead network is told nothing
                } else {
                    reset();
                }
            }
        }

        private boolean letsThrough(Socket to) {
            while (weather == Weather.STALLED && !to.isClosed()) {
                LockSupport.parkNanos(STALL_POLL_NANOS);
            }
            if (weather == Weather.SWALLOWING) {
                lostBytes = true;
            }
            return !lostBytes && !to.isOutputShutdown();
        }

        private void send(byte[] chunk, int count, OutputStream out, SplittableRandom pieces) throws IOException {
            int sent = 0;
            while (sent < count && weather == Weather.SPLITTING) {
                int piece = Math.min(count - sent, 1 + pieces.nextInt(LONGEST_PIECE_BYTES));
                out.write(chunk, sent, piece);
                sent += piece;
                LockSupport.parkNanos(1); // lets the receiver see this piece alone
            }
            out.write(chunk, sent, count - sent);
        }
    }
}
