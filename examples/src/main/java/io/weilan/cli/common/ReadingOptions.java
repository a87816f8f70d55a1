package io.weilan.cli.common;

import io.weilan.codec.AircraftClass;
import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.codec.mht2008.BearingUnit;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.fence.FenceSet;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command that reads fence files. */
public final class ReadingOptions {
    @Option(
            names = "--bearing-unit",
            paramLabel = "UNIT",
            description = "Of sector bearings in MH/T 2008 files: tenths or degrees.")
    private BearingUnit bearingUnit = BearingUnit.UNSET;

    @Option(names = "--lift-airport-tops", description = "Airport surfaces restrict at every height.")
    private boolean liftAirportTops;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Of times that name no offset, like Asia/Shanghai or +08:00. Default: UTC.")
    private ZoneId timeZone = ZoneOffset.UTC;

    @Option(
            names = "--aircraft-class",
            paramLabel = "CLASS",
            description = "Which open airspace of MH/T 2011 annex E.8 applies: micro, light or other (default).")
    private AircraftClass aircraftClass = AircraftClass.OTHER;

    @Option(names = "--unite-inclusions", description = "Stay in any inclusion fence, instead of in all of them.")
    private boolean uniteInclusions;

    @Option(
            names = "--trust",
            paramLabel = "PEM",
            description = "A public key. With any, only bundles that one of them signed are read. May repeat.")
    private List<Path> trusted = new ArrayList<>();

    @Option(
            names = "--min-version",
            paramLabel = "N",
            description = "With --trust: refuse a bundle of a lower data version.")
    private long lowestVersion = FenceData.NO_VERSION;

    public ReadOptions toReadOptions() throws IOException {
        if (trusted.isEmpty() && lowestVersion != FenceData.NO_VERSION) {
            throw new BadInputException("--min-version needs --trust: an unchecked version proves nothing");
        }
        return ReadOptions.DEFAULT
                .withTrustedKeys(keys(trusted))
                .withLowestVersion(lowestVersion)
                .withBearingUnit(bearingUnit)
                .withAirportTopsLifted(liftAirportTops)
                .withTimeZone(timeZone)
                .withAircraftClass(aircraftClass)
                .withInclusionsUnited(uniteInclusions);
    }

    public static List<VerifyingKey> keys(List<Path> pemFiles) throws IOException {
        List<VerifyingKey> keys = new ArrayList<>();
        for (Path file : pemFiles) {
            keys.add(VerifyingKey.read(file));
        }
        return keys;
    }

    public ZoneId timeZone() {
        return timeZone;
    }

    /** All the files as one, with their warnings not yet shown. */
    public FenceData read(List<Path> files, PrintWriter err) throws IOException {
        ReadOptions options = toReadOptions();
        List<FenceData> parts = new ArrayList<>();
        for (Path file : files) {
            parts.add(Progress.during("reading " + file, err, () -> FenceFiles.read(file, options)));
        }
        return FenceData.join(parts);
    }

    /** All the files as one set, with its warnings shown. */
    public FenceSet compile(List<Path> files, PrintWriter err) throws IOException {
        FenceData data = read(files, err);
        FenceSet set = Progress.during("compiling", err, () -> FenceSet.compile(data));
        warn(set.warnings(), err);
        return set;
    }

    public static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("weilan: warning: " + Texts.printable(warning)));
    }
}
