package io.weilan.link.mqtt;

import io.weilan.link.support.TaskThread;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One attempt to reach the broker. Everything that can block happens here, on a background thread. */
final class ConnectAttempt {
    /** Finds a host's addresses. */
    interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    /** Its threads end a minute after their last use. */
    private static final Executor BACKGROUND =
            Executors.newCachedThreadPool(task -> TaskThread.daemon("weilan-mqtt-dial", task));

    private final MqttSettings settings;
    private final Resolver resolver;
    private volatile @Nullable Transport socket;
    private volatile @Nullable Transport result;
    private volatile @Nullable ConnectionFailure failure;
    private volatile boolean cancelled;

    private ConnectAttempt(MqttSettings settings, Resolver resolver) {
        this.settings = settings;
        this.resolver = resolver;
    }

    static ConnectAttempt start(MqttSettings settings, Resolver resolver) {
        ConnectAttempt attempt = new ConnectAttempt(settings, resolver);
        BACKGROUND.execute(attempt::run);
        return attempt;
    }

    /** The connection, or null while it is being made. */
    @Nullable
    Transport poll() throws ConnectionFailure {
        ConnectionFailure failed = failure;
        if (failed != null) {
            throw failed;
        }
        return result;
    }

    /** Closing the socket also frees the thread that is blocked on it. */
    void cancel() {
        cancelled = true;
        closeSocket();
    }

    private void run() {
        DisconnectReason ifItFails = DisconnectReason.UNREACHABLE;
        try {
            SocketChannel channel = connectToAny(resolver.resolve(settings.broker.host()));
            Transport transport = new TcpTransport(channel);
            if (settings.tls != null) {
                ifItFails = DisconnectReason.TLS_FAILED;
                TlsTransport secured = new TlsTransport(transport, settings.tls.newEngine(settings.broker), BACKGROUND);
                secured.handshake();
                transport = secured;
            }
            channel.configureBlocking(false);
            result = transport;
        } catch (IOException | RuntimeException problem) {
            closeSocket();
            failure = ConnectionFailure.of(problem, ifItFails);
        }
    }

    /** Divides the timeout among the addresses, so that a dead IPv6 route does not hide a working IPv4 one. */
    private SocketChannel connectToAny(InetAddress[] addresses) throws IOException {
        long shareMillis = TimeUnit.NANOSECONDS.toMillis(settings.connectTimeoutNanos) / addresses.length;
        for (int i = 0; ; i++) {
            SocketChannel channel = SocketChannel.open();
            socket = new TcpTransport(channel);
            if (cancelled) {
                throw new ClosedChannelException();
            }
            try {
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
                InetSocketAddress address = new InetSocketAddress(addresses[i], settings.broker.port());
                channel.socket().connect(address, (int) Math.max(1, shareMillis));
                return channel;
            } catch (IOException problem) {
                if (i == addresses.length - 1) {
                    throw problem;
                }
                closeSocket();
            }
        }
    }

    private void closeSocket() {
        Transport open = socket;
        if (open != null) {
            open.close();
        }
    }
}
