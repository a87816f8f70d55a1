package io.weilan.cli.sign;

import io.weilan.cli.common.FenceSummary;
import io.weilan.cli.common.OutputFile;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.units.Times;
import io.weilan.codec.keys.SigningKey;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "sign", description = "Put fence files into one signed bundle.")
public final class SignCommand implements Callable<Integer> {
    private static final Pattern DAYS = Pattern.compile("(?i)\\+?(\\d{1,5}) ?d(ays?)?");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Fence files of any known format.")
    private List<Path> files;

    @Option(names = "--key", paramLabel = "PEM", required = true, description = "An SM2 or Ed25519 private key.")
    private Path keyFile;

    @Option(
            names = "--data-version",
            paramLabel = "N",
            description = "Higher than that of every earlier bundle. Default: the time, in Unix milliseconds.")
    private @Nullable Long version;

    @Option(
            names = "--expires",
            paramLabel = "WHEN",
            required = true,
            description = "A date and time, or days from now, like 30d.")
    private String expires;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "BUNDLE",
            required = true,
            description = "The file to write.")
    private Path output;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() throws IOException {
        OutputFile.requireNotAmong(
                output, Stream.concat(files.stream(), Stream.of(keyFile)).toList());
        SigningKey key = SigningKey.read(keyFile);
        long now = System.currentTimeMillis();
        long expiresUtcMillis = expiresUtcMillis(now);
        // Compiled, so that nothing is signed that the aircraft would refuse.
        FenceData data = reading.compile(files, spec.commandLine().getErr()).data();
        if (data.expiresUtcMillis() < expiresUtcMillis) {
            ReadingOptions.warn(
                    List.of("the bundle outlasts its source, which expires at "
                            + Instant.ofEpochMilli(data.expiresUtcMillis())),
                    spec.commandLine().getErr());
        }
        byte[] content = Bundle.sign(data.fences(), version == null ? now : version, expiresUtcMillis, key);
        OutputFile.write(output, content);
        Bundle bundle = Bundle.parse(content);
        FenceSummary.print(
                FenceSummary.ofBundle(bundle, bundle.verify(List.of(key.verifyingKey()), 0, now)),
                spec.commandLine().getOut());
        return 0;
    }

    private long expiresUtcMillis(long now) {
        Matcher days = DAYS.matcher(expires.strip());
        long end = days.matches()
                ? now + Duration.ofDays(Long.parseLong(days.group(1))).toMillis()
                : Times.parseEndUtcMillis(expires, reading.timeZone());
        if (end <= now) {
            throw new BadInputException("--expires is " + Instant.ofEpochMilli(end) + ", which has passed");
        }
        return end;
    }
}
