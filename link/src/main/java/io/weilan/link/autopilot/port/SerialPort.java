package io.weilan.link.autopilot.port;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A Linux serial device, set up by {@code stty}, so that no native library is needed. Java cannot write to a device
 * without blocking, so a thread does the writing.
 */
final class SerialPort implements Port {
    private final InputStream in;
    private final FileChannel out;
    private final byte[] arrived = new byte[4096];
    private final ByteBuffer leaving = ByteBuffer.allocateDirect(512);
    private final Thread writer = new Thread(this::writeUntilClosed, "weilan-serial");
    /** Whether the writer owns {@code leaving}. */
    private volatile boolean writing;

    private volatile @Nullable IOException writeFailure;

    private SerialPort(InputStream in, FileChannel out) {
        this.in = in;
        this.out = out;
    }

    static SerialPort open(String device, int baud) throws IOException {
        if (!Files.exists(Path.of(device))) {
            throw new IOException("no such device");
        }
        configure(device, baud);
        InputStream in = new FileInputStream(device);
        try {
            SerialPort port = new SerialPort(in, FileChannel.open(Path.of(device), StandardOpenOption.WRITE));
            port.writer.setDaemon(true);
            port.writer.start();
            return port;
        } catch (IOException problem) {
            in.close();
            throw problem;
        }
    }

    /** Eight bits, no parity, no flow control, no byte with a meaning, and a read that never waits. */
    private static void configure(String device, int baud) throws IOException {
        ProcessBuilder stty = new ProcessBuilder("stty", "-F", device, Integer.toString(baud));
        stty.command()
                .addAll(List.of("raw -echo -iexten cs8 -parenb -cstopb -crtscts clocal cread min 0 time 0".split(" ")));
        Process process = stty.redirectErrorStream(true).start();
        try (InputStream output = process.getInputStream()) {
            String complaint = new String(output.readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(complaint.lines().findFirst().orElse("stty failed"));
            }
        }
    }

    @Override
    public void read(ByteBuffer into) throws IOException {
        int waiting = Math.min(bytesWaiting(), Math.min(arrived.length, into.remaining()));
        if (waiting > 0) {
            into.put(arrived, 0, Math.max(0, in.read(arrived, 0, waiting)));
        }
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        IOException failure = writeFailure;
        if (failure != null) {
            throw failure;
        }
        if (!writing) {
            leaving.clear();
            while (leaving.hasRemaining() && from.hasRemaining()) {
                leaving.put(from.get());
            }
            leaving.flip();
            writing = true;
            LockSupport.unpark(writer);
        }
    }

    /** Closing the channel frees a writer that is stuck in it. */
    @Override
    public void close() throws IOException {
        try (in) {
            out.close();
        } finally {
            LockSupport.unpark(writer);
        }
    }

    /** This, unlike a read, fails once the device has hung up. */
    private int bytesWaiting() throws IOException {
        try {
            return in.available();
        } catch (IOException problem) {
            throw new IOException("the device was unplugged", problem);
        }
    }

    private void writeUntilClosed() {
        try {
            while (out.isOpen()) {
                if (writing) {
                    out.write(leaving);
                    writing = leaving.hasRemaining();
                } else {
                    LockSupport.park();
                }
            }
        } catch (IOException problem) {
            writeFailure = problem;
        }
    }
}
