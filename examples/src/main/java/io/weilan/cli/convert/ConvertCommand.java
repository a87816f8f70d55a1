package io.weilan.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.cli.common.OutputFile;
import io.weilan.cli.common.Progress;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.link.convert.Conversion;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Write fence files as MH/T 2008 records, MH/T 2011 JSON or GeoJSON.")
public final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Fence files of any known format.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write. Default for JSON: standard output.")
    private @Nullable Path output;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "mht2008, mht2011 or geojson. Default: by the ending of OUT, .bin, .json or .geojson.")
    private @Nullable Target target;

    @Option(
            names = "--widen",
            description = "Where the format cannot hold a fence, grow a restriction and shrink an allowed area.")
    private boolean widen;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() throws IOException {
        Target chosen = Optional.ofNullable(target)
                .or(() -> Optional.ofNullable(output).flatMap(Target::of))
                .orElseThrow(() ->
                        new BadInputException("name the format with --to, or give -o a .bin, .json or .geojson file"));
        if (output != null) {
            OutputFile.requireNotAmong(output, files);
        } else if (chosen == Target.MHT2008) {
            throw new BadInputException("MH/T 2008 records are binary; name a file with -o");
        }
        PrintWriter err = spec.commandLine().getErr();
        FenceData data = reading.read(files, err);
        ReadingOptions.warn(data.warnings(), err);
        Conversion conversion = Progress.during("converting", err, () -> Conversion.of(data, chosen.format, widen));
        ReadingOptions.warn(conversion.warnings(), err);
        if (output == null) {
            spec.commandLine().getOut().print(new String(conversion.content(), UTF_8));
        } else {
            OutputFile.write(output, conversion.content());
        }
        return 0;
    }
}
