package io.weilan.cli.common;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceSet;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that judges against fences. Use it as a picocli {@code @Mixin}. */
public final class FenceOptions {
    @Option(names = "--fences", paramLabel = "FILE", description = "A fence file of any known format. May repeat.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--keep-in", description = "The aircraft must stay within the open zones.")
    private boolean keepIn;

    @Option(
            names = {"--authorised", "--authorized"},
            paramLabel = "ID",
            split = "[,，]",
            splitSynopsisLabel = ",",
            description = "Fences that the aircraft is authorised to enter.")
    private List<String> authorised = new ArrayList<>();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    public List<Path> files() {
        return List.copyOf(files);
    }

    public boolean keepIn() {
        return keepIn;
    }

    public List<String> authorisedIds() {
        return authorised.stream()
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
    }

    /** The zone of times that name no offset, in state files too. */
    public ZoneId timeZone() {
        return reading.timeZone();
    }

    /** Refuses a command line that names no fence file. */
    public FenceOptions required() {
        if (files.isEmpty()) {
            throw new BadInputException("give at least one fence file with --fences");
        }
        return this;
    }

    /** The set to judge against, with keep-in and the authorisations. It shows progress and all warnings. */
    public FenceSet compile(PrintWriter err) throws IOException {
        FenceSet set = reading.compile(files, err);
        Set<String> known = set.data().fences().stream().map(Fence::id).collect(Collectors.toSet());
        ReadingOptions.warn(
                authorisedIds().stream()
                        .filter(id -> !known.contains(id))
                        .map(id -> "--authorised names " + id + ", which is no fence's id")
                        .toList(),
                err);
        return set.withKeepIn(keepIn).withAuthorisations(Authorisations.of(authorisedIds()));
    }
}
