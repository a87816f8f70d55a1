package io.weilan.cli.inspect;

import io.weilan.cli.common.FenceSummary;
import io.weilan.cli.common.JournalTools;
import io.weilan.cli.common.OutputFile;
import io.weilan.cli.common.Progress;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.codec.FenceFiles;
import io.weilan.codec.FenceFormat;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.fences.FenceWords;
import io.weilan.codec.internal.fences.ZoneKinds;
import io.weilan.codec.internal.text.CsvWriter;
import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.fence.FenceSet;
import io.weilan.link.map.MapPage;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Summarise a fence file, with its warnings and digest, or print a journal as CSV.")
public final class InspectCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A fence file of any known format, or a journal folder.")
    private Path path;

    @Option(names = "--list", description = "Print a CSV row for each fence instead of the summary.")
    private boolean list;

    @Option(names = "--html", paramLabel = "PAGE", description = "Also draw the fences on a map page.")
    private @Nullable Path page;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (JournalTools.isJournal(path)) {
            if (page != null) {
                throw new BadInputException("--html draws fence files; " + path + " is a folder");
            }
            JournalTools.exportCsv(path, out, err);
            return 0;
        }
        if (page != null) {
            OutputFile.requireNotAmong(page, List.of(path));
        }
        ReadOptions options = reading.toReadOptions();
        Map<String, String> facts = new LinkedHashMap<>(Map.of("file", path.toString()));
        FenceSet set;
        try {
            FenceData data = Progress.during("reading " + path, err, () -> read(options, facts));
            set = Progress.during("compiling", err, () -> FenceSet.compile(data));
        } catch (BadInputException e) {
            throw e.at(path.toString());
        }
        if (list) {
            list(set.data().fences(), new CsvWriter(out));
            ReadingOptions.warn(set.warnings(), err);
        } else {
            FenceSummary.print(facts, out);
            set.warnings().forEach(warning -> FenceSummary.print("warning", warning, out));
        }
        if (page != null) {
            MapPage map = new MapPage(String.valueOf(path.getFileName())).fences(set);
            map.fact("Format", facts.getOrDefault("format", "")).write(page);
        }
        return 0;
    }

    private FenceData read(ReadOptions options, Map<String, String> facts) throws IOException {
        byte[] content = TextInput.readBytes(path);
        FenceFormat format = FenceFiles.formatOf(content);
        FenceData data = FenceFiles.read(content, options);
        facts.put("format", format.title());
        facts.putAll(
                format == FenceFormat.BUNDLE
                        ? FenceSummary.ofBundle(Bundle.parse(content), data)
                        : FenceSummary.of(data));
        return data;
    }

    private static void list(List<Fence> fences, CsvWriter out) throws IOException {
        out.row("id", "name", "kind", "shapes", "heights", "times");
        for (Fence fence : fences) {
            out.row(
                    Texts.printable(fence.id()),
                    Texts.printable(fence.name()),
                    ZoneKinds.word(fence.kind()),
                    fence.volumes().stream()
                            .map(volume -> FenceSummary.shapeWord(volume.shape()))
                            .distinct()
                            .collect(Collectors.joining(" / ")),
                    String.join(" / ", FenceWords.heights(fence)),
                    String.join(" / ", FenceWords.times(fence)));
        }
    }
}
