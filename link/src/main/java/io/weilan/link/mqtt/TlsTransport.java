package io.weilan.link.mqtt;

import static javax.net.ssl.SSLEngineResult.HandshakeStatus.NEED_TASK;
import static javax.net.ssl.SSLEngineResult.HandshakeStatus.NEED_WRAP;
import static javax.net.ssl.SSLEngineResult.HandshakeStatus.NOT_HANDSHAKING;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Executor;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.Status;
import javax.net.ssl.SSLException;
import org.slf4j.LoggerFactory;

/** TLS through the JDK's engine, which allocates for each record but not while nothing moves. */
final class TlsTransport implements Transport {
    /** Limits how much one call encrypts or decrypts. */
    private static final int RECORDS_PER_CALL = 4;

    private final Transport socket;
    private final SSLEngine engine;
    private final Executor background;
    private final ByteBuffer nothing = ByteBuffer.allocate(0);
    /** Ready to be filled. */
    private final ByteBuffer cipherIn;
    /** These two are ready to be drained. */
    private final ByteBuffer plainIn;

    private final ByteBuffer cipherOut;
    private boolean needsBytes = true;
    /** A task holds the engine's lock, so the stepping thread does not call the engine while one runs. */
    private volatile boolean taskRunning;

    TlsTransport(Transport socket, SSLEngine engine, Executor background) {
        this.socket = socket;
        this.engine = engine;
        this.background = background;
        // Twice the usual size, as the engine accepts overlong records from some servers.
        int recordBytes = 2 * engine.getSession().getPacketBufferSize();
        this.cipherIn = ByteBuffer.allocate(recordBytes);
        this.plainIn = ByteBuffer.allocate(recordBytes).flip();
        this.cipherOut = ByteBuffer.allocate(recordBytes).flip();
    }

    /** Runs the whole first handshake, on the connecting thread and while the socket still blocks. */
    void handshake() throws IOException {
        engine.beginHandshake();
        while (engine.getHandshakeStatus() != NOT_HANDSHAKING) {
            if (engine.getHandshakeStatus() == NEED_TASK) {
                runTasks();
            } else if (engine.getHandshakeStatus() == NEED_WRAP) {
                wrap(nothing);
            } else {
                unwrap();
            }
        }
    }

    @Override
    public void read(ByteBuffer into) throws IOException {
        int start = into.position();
        for (int record = 0; record < RECORDS_PER_CALL && into.hasRemaining(); record++) {
            // Return the data read so far first, because the next read may throw at the end of the stream.
            if (!plainIn.hasRemaining() && (into.position() > start || !engineIsFree() || !unwrap())) {
                return;
            }
            int count = Math.min(plainIn.remaining(), into.remaining());
            into.put(plainIn.array(), plainIn.position(), count);
            plainIn.position(plainIn.position() + count);
        }
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        socket.write(cipherOut);
        for (int record = 0; record < RECORDS_PER_CALL && !cipherOut.hasRemaining() && engineIsFree(); record++) {
            if (!from.hasRemaining() && engine.getHandshakeStatus() != NEED_WRAP) {
                return;
            }
            wrap(from);
        }
    }

    @Override
    public void close() {
        try {
            if (!taskRunning && !cipherOut.hasRemaining()) {
                engine.closeOutbound();
                cipherOut.clear();
                engine.wrap(nothing, cipherOut);
                socket.write(cipherOut.flip());
            }
        } catch (IOException problem) {
            LoggerFactory.getLogger(TlsTransport.class).debug("The TLS close_notify was not sent", problem);
        } finally {
            socket.close();
        }
    }

    /** A later handshake, which a TLS 1.2 server may ask for, gets its tasks run in the background. */
    private boolean engineIsFree() {
        if (taskRunning) {
            return false;
        }
        if (engine.getHandshakeStatus() != NEED_TASK) {
            return true;
        }
        taskRunning = true;
        background.execute(this::runTasks);
        return false;
    }

    private void runTasks() {
        try {
            for (Runnable task = engine.getDelegatedTask(); task != null; task = engine.getDelegatedTask()) {
                task.run();
            }
        } finally {
            taskRunning = false;
        }
    }

    private void wrap(ByteBuffer from) throws IOException {
        cipherOut.clear();
        SSLEngineResult result;
        try {
            result = engine.wrap(from, cipherOut);
        } finally {
            cipherOut.flip();
        }
        socket.write(cipherOut);
        check(result);
    }

    /** Decrypts at most one record, and says whether it could. */
    private boolean unwrap() throws IOException {
        if (needsBytes) {
            int before = cipherIn.position();
            socket.read(cipherIn);
            if (cipherIn.position() == before) {
                return false;
            }
        }
        SSLEngineResult result;
        try {
            result = engine.unwrap(cipherIn.flip(), plainIn.compact());
        } finally {
            cipherIn.compact();
            plainIn.flip();
        }
        check(result);
        needsBytes = result.getStatus() == Status.BUFFER_UNDERFLOW || cipherIn.position() == 0;
        return result.bytesConsumed() > 0;
    }

    private static void check(SSLEngineResult result) throws IOException {
        if (result.getStatus() == Status.CLOSED) {
            throw new EOFException("the broker closed the TLS session");
        }
        if (result.getStatus() == Status.BUFFER_OVERFLOW) {
            throw new SSLException("a TLS record is too large");
        }
    }
}
