package io.weilan.cli.check;

import io.weilan.cli.common.FenceOptions;
import io.weilan.cli.common.ReadingOptions;
import io.weilan.codec.flights.StatesCsv;
import io.weilan.codec.internal.text.CsvWriter;
import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.AircraftState;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Judge each row of a table of aircraft states alone, with no margin and no memory.")
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private FenceOptions fenceOptions = new FenceOptions();

    @Parameters(
            paramLabel = "STATES.csv",
            description = "Columns: time, lat, lon, height (m above take-off), and optionally vn, ve, vu, alt, agl.")
    private Path statesFile;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        FenceChecker checker = new FenceChecker(fenceOptions.required().compile(err));
        Warnings assumptions = new Warnings();
        try (StatesCsv states = StatesCsv.open(statesFile, fenceOptions.timeZone())) {
            CsvWriter out = new CsvWriter(spec.commandLine().getOut());
            out.row("row", "status", "seconds", "fence");
            AircraftState state = new AircraftState();
            while (states.next(state)) {
                Verdict verdict = checker.check(state);
                out.row(states.row(), verdict.status(), seconds(verdict), Objects.toString(verdict.fenceId(), ""));
                note(verdict, states.row(), assumptions);
            }
        }
        ReadingOptions.warn(assumptions.lines(), err);
        return 0;
    }

    private static String seconds(Verdict verdict) {
        return Double.isFinite(verdict.seconds()) ? Numbers.format(Math.round(verdict.seconds() * 1000) / 1000.0) : "";
    }

    private static void note(Verdict verdict, long row, Warnings assumptions) {
        if (verdict.assumedGround()) {
            assumptions.add(
                    "row " + row, "with no agl, a limit above ground was compared with the height above take-off");
        }
        if (verdict.assumedSeaLevel()) {
            assumptions.add("row " + row, "with no alt, a limit above sea level was taken at its worst");
        }
        if (verdict.assumedTime()) {
            assumptions.add(
                    "row " + row,
                    "with no time, timed restrictions were taken as in force and timed open zones as closed");
        }
    }
}
