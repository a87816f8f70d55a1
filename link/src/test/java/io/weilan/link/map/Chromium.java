package io.weilan.link.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, as found on the PATH. */
final class Chromium {
    private Chromium() {}

    /** The document once its scripts have run. Anything in the console, a refusal by the page's policy too, fails. */
    static String load(Path page) throws IOException, InterruptedException {
        Path document = page.resolveSibling("document.html");
        Path log = page.resolveSibling("chromium.log");
        List<String> command = new ArrayList<>(List.of(
                program(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--window-size=1400,1000",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (new UnixSystem().getUid() == 0) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(document.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
        // Only the tests' own reading of pixels earns the hint about willReadFrequently.
        assertThat(Files.readAllLines(log))
                .noneMatch(line -> line.contains(":CONSOLE") && !line.contains("willReadFrequently"));
        return Files.readString(document);
    }

    private static String program() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("chromium is not on the PATH"))
                .toString();
    }
}
