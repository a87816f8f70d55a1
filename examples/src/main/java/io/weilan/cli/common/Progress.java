package io.weilan.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Shows on a terminal that a long step is still at work. A short step, or one in a script, shows nothing. */
public final class Progress {
    private static final long TICK_MILLIS = 500;
    private static final String ERASE_LINE = "\r\033[K";

    /** A step that may read files. */
    public interface Step<T> {
        T run() throws IOException;
    }

    private Progress() {}

    public static <T> T during(String what, PrintWriter err, Step<T> step) throws IOException {
        if (!errorsGoToATerminal()) {
            return step.run();
        }
        Thread ticker = new Thread(() -> tick(what, err), "weilan-progress");
        ticker.setDaemon(true);
        ticker.start();
        try {
            return step.run();
        } finally {
            ticker.interrupt();
            try {
                ticker.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void tick(String what, PrintWriter err) {
        long ticks = 0;
        try {
            while (true) {
                Thread.sleep(TICK_MILLIS);
                err.printf(Locale.ROOT, "%s%s ... %.1f s", ERASE_LINE, what, ++ticks * TICK_MILLIS / 1000.0);
                err.flush();
            }
        } catch (InterruptedException done) {
            err.print(ticks > 0 ? ERASE_LINE : "");
            err.flush();
        }
    }

    /** {@code System.console()} cannot tell this: it looks at standard output, which is often redirected. */
    private static boolean errorsGoToATerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException noProcFileSystem) {
            return false;
        }
    }
}
