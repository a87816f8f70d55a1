package io.weilan.cli.demo;

import io.weilan.core.BadInputException;
import io.weilan.standin.Broker;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The whole job in one process. */
@Command(
        name = "demo",
        description = "Flies a simulated aircraft at three fences and through a network outage, with a broker and a"
                + " stand-in cloud on this computer. Exits 1 if the cloud lacks a record.")
public final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--html", paramLabel = "PAGE", description = "Where to write the map. Default: a temporary file.")
    private @Nullable Path page;

    @Option(names = "--speedup", paramLabel = "N", description = "From 1 to 1000. Default: 30.")
    private double speedup = 30;

    @Override
    public Integer call() throws IOException {
        if (!(speedup >= 1 && speedup <= 1000)) {
            throw new BadInputException("--speedup must be from 1 to 1000");
        }
        if (page != null && Files.isDirectory(page)) {
            throw new BadInputException(page + " is a folder; give --html the name of a file");
        }
        // The timeline tells of the outage in its own words.
        System.setProperty("org.slf4j.simpleLogger.log.io.weilan.link", "error");
        try (Broker broker = EmbeddedBroker.start();
                StandInCloud cloud = StandInCloud.connect(broker.uri())) {
            Demo demo = new Demo(speedup, spec.commandLine().getOut());
            boolean complete = demo.fly(broker.uri(), cloud);
            demo.draw(page == null ? Files.createTempFile("weilan-demo-", ".html") : page);
            return complete ? 0 : 1;
        }
    }
}
