package io.weilan.testkit;

import io.weilan.standin.Broker;
import io.weilan.standin.EmbeddedBroker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A real mosquitto on loopback, with its default limits. A test that uses it carries the tag {@code mosquitto}. */
public final class Mosquitto implements Broker {
    private static final Path DEBIAN_PROGRAM = Path.of("/usr/sbin/mosquitto");

    private final Path config;
    private final Path log;
    private final URI uri;
    private @Nullable Process process;

    private Mosquitto(Path config, Path log, URI uri) {
        this.config = config;
        this.log = log;
        this.uri = uri;
    }

    /**
     * Starts one on a free port, open to all unless a setting says otherwise.
     *
     * @param settings more lines for mosquitto.conf; with a {@code certfile} the address is {@code ssl://}
     */
    public static Mosquitto start(Path folder, String... settings) throws IOException {
        int port = EmbeddedBroker.freePort();
        List<String> lines = new ArrayList<>(List.of(
                "user " + System.getProperty("user.name"),
                "set_tcp_nodelay true",
                "allow_anonymous true",
                "listener " + port + " 127.0.0.1"));
        lines.addAll(List.of(settings));
        String scheme = lines.stream().anyMatch(line -> line.startsWith("certfile")) ? "ssl" : "tcp";
        Mosquitto broker = new Mosquitto(
                Files.write(folder.resolve("mosquitto-" + port + ".conf"), lines),
                folder.resolve("mosquitto-" + port + ".log"),
                URI.create(scheme + "://127.0.0.1:" + port));
        broker.resume();
        return broker;
    }

    @Override
    public URI uri() {
        return uri;
    }

    @Override
    public void resume() throws IOException {
        if (process != null) {
            return;
        }
        String program = Files.isExecutable(DEBIAN_PROGRAM) ? DEBIAN_PROGRAM.toString() : "mosquitto";
        Process started = new ProcessBuilder(program, "-c", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process = started;
        Await.until("mosquitto is running", () -> !started.isAlive() || log().contains(" running"));
        if (!started.isAlive()) {
            throw new IOException("mosquitto did not start:\n" + log());
        }
    }

    /** Kills it without warning. */
    @Override
    public void stop() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
            process = null;
        }
    }

    /** What it has logged since it last started. */
    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
