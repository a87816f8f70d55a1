package io.weilan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.cli.check.CheckCommand;
import io.weilan.cli.cloud.CloudCommand;
import io.weilan.cli.convert.ConvertCommand;
import io.weilan.cli.demo.DemoCommand;
import io.weilan.cli.inspect.InspectCommand;
import io.weilan.cli.replay.ReplayCommand;
import io.weilan.cli.route.RouteCommand;
import io.weilan.cli.run.RunCommand;
import io.weilan.cli.sign.SignCommand;
import io.weilan.cli.verify.VerifyCommand;
import io.weilan.core.BadInputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code weilan} command. Results go to standard output, everything else to standard error. */
@Command(
        name = "weilan",
        description = "Geofencing and cloud reporting for drones (MH/T 2008, MH/T 2011).",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Weilan.Version.class,
        subcommands = {
            DemoCommand.class,
            CheckCommand.class,
            RunCommand.class,
            ReplayCommand.class,
            RouteCommand.class,
            CloudCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            SignCommand.class,
            VerifyCommand.class
        })
public final class Weilan {
    /** The exit code for refused input or usage. */
    static final int REFUSED = 2;

    private Weilan() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(run(out, err, args));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Weilan())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(Weilan::refuseUsage)
                    .setExecutionExceptionHandler(Weilan::refuseInput)
                    .execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int refuseUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        command.getErr().println("weilan: " + problem.getMessage());
        command.usage(command.getErr());
        return REFUSED;
    }

    private static int refuseInput(Exception thrown, CommandLine command, ParseResult parsed) throws Exception {
        Throwable problem = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (!(problem instanceof BadInputException || problem instanceof IOException)) {
            throw thrown;
        }
        String cause = "";
        if (problem instanceof NoSuchFileException) {
            cause = ": no such file";
        } else if (problem instanceof AccessDeniedException) {
            cause = ": permission denied";
        }
        command.getErr().println("weilan: " + problem.getMessage() + cause);
        return REFUSED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"weilan " + Weilan.class.getPackage().getImplementationVersion()};
        }
    }
}
