package io.weilan.cli.verify;

import io.weilan.cli.common.FenceSummary;
import io.weilan.cli.common.JournalTools;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.core.FenceData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Check a signed bundle as the aircraft would, or a journal's chain and signatures.")
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A bundle, or a journal folder.")
    private Path path;

    @Option(
            names = {"--trust", "--key"},
            paramLabel = "PEM",
            description = "A trusted public key. May repeat.")
    private List<Path> trusted = new ArrayList<>();

    @Option(names = "--min-version", paramLabel = "N", description = "Refuse a bundle of a lower data version.")
    private long lowestVersion = FenceData.NO_VERSION;

    @Override
    public Integer call() throws IOException {
        List<VerifyingKey> keys = ReadingOptions.keys(trusted);
        if (JournalTools.isJournal(path)) {
            return JournalTools.verify(path, keys, spec.commandLine().getOut());
        }
        try {
            Bundle bundle = Bundle.parse(TextInput.readBytes(path));
            if (keys.isEmpty()) {
                throw new BadInputException("give the signer's public key with --trust");
            }
            FenceData data = bundle.verify(keys, lowestVersion, Clocks.SYSTEM.utcMillis());
            ReadingOptions.warn(data.warnings(), spec.commandLine().getErr());
            FenceSummary.print(
                    FenceSummary.ofBundle(bundle, data), spec.commandLine().getOut());
            return 0;
        } catch (BadInputException e) {
            throw e.at(path.toString());
        }
    }
}
