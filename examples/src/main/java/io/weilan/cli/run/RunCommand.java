package io.weilan.cli.run;

import io.weilan.cli.common.FenceOptions;
import io.weilan.core.BadInputException;
import io.weilan.link.autopilot.AutopilotSettings;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Setting;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The onboard process. */
@Command(name = "run", description = "Watches a flight, and reports it to the cloud.", sortOptions = false)
public final class RunCommand implements Callable<Integer> {
    /** The options whose value is that of a setting. Where one is given, it wins over the file. */
    private static final Map<String, Setting<?>> SETTING_OF_OPTION = Map.ofEntries(
            Map.entry("--regno", Settings.REGNO),
            Map.entry("--broker", Settings.BROKER),
            Map.entry("--fences", Settings.FENCE_FILES),
            Map.entry("--keep-in", Settings.KEEP_IN),
            Map.entry("--bearing-unit", Settings.BEARING_UNIT),
            Map.entry("--lift-airport-tops", Settings.LIFT_AIRPORT_TOPS),
            Map.entry("--time-zone", Settings.TIME_ZONE),
            Map.entry("--aircraft-class", Settings.AIRCRAFT_CLASS),
            Map.entry("--unite-inclusions", Settings.UNITE_INCLUSIONS),
            Map.entry("--trust", Settings.TRUSTED_KEYS),
            Map.entry("--min-version", Settings.MIN_BUNDLE_VERSION));

    @Spec
    private CommandSpec spec;

    @Option(names = "--regno", paramLabel = "R", description = "The aircraft's registration number.")
    @Nullable
    String regno;

    @Option(names = "--broker", paramLabel = "URI", description = "tcp://HOST:PORT, or ssl://HOST:PORT for TLS.")
    @Nullable
    String broker;

    @Option(names = "--data-dir", paramLabel = "DIR", description = "For the journal and the cloud's fences.")
    private @Nullable Path dataDir;

    @Option(names = "--config", paramLabel = "FILE", description = "A settings file; see docs/settings.md.")
    private @Nullable Path config;

    @Option(names = "--mavlink", paramLabel = "ADDRESS", description = "The autopilot, such as udp:127.0.0.1:14550.")
    private @Nullable String mavlink;

    @Option(names = "--act", description = "Lets Weilan command the aircraft. Otherwise it watches and warns.")
    private boolean act;

    @Option(names = "--track", paramLabel = "STATES.csv", description = "Flies these states, in place of an autopilot.")
    private @Nullable Path track;

    @Option(names = "--speedup", paramLabel = "N", description = "Plays the track N times as fast. Default: 1.")
    private @Nullable Double speedup;

    @Mixin
    private FenceOptions fenceOptions = new FenceOptions();

    @Mixin
    private AreaClearing areaClearing = new AreaClearing();

    @Override
    public Integer call() throws IOException {
        if ((track == null) == (mavlink == null)) {
            throw new BadInputException("give either --mavlink or --track");
        }
        if (speedup != null && (track == null || !(speedup > 0))) {
            throw new BadInputException("--speedup needs --track, and a number above 0");
        }
        if (act && mavlink == null) {
            throw new BadInputException("--act needs --mavlink");
        }
        OnboardSettings settings = settings();
        Onboard.Builder builder = Onboard.builder(settings.get(Settings.REGNO)).settings(settings);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        areaClearing.applyTo(settings);
        try (StopSignal stop = new StopSignal(mavlink != null);
                RunLog log = new RunLog(out, err)) {
            if (track == null) {
                return fly(settings, builder, log, stop);
            }
            TrackFlight flight =
                    new TrackFlight(track, settings.get(Settings.TIME_ZONE), speedup == null ? 1 : speedup);
            return flight.fly(builder, log, stop);
        }
    }

    private int fly(OnboardSettings settings, Onboard.Builder builder, RunLog log, StopSignal stop) throws IOException {
        AutopilotSettings autopilot =
                AutopilotSettings.at(Objects.requireNonNull(mavlink)).with(settings);
        return new MavlinkFlight(log).fly(act ? autopilot.withActing(true) : autopilot, builder, stop);
    }

    private OnboardSettings settings() throws IOException {
        OnboardSettings settings = config == null ? OnboardSettings.DEFAULT : OnboardSettings.read(config);
        for (Map.Entry<String, Setting<?>> option : SETTING_OF_OPTION.entrySet()) {
            settings = withOption(settings, option.getKey(), option.getValue());
        }
        if (!fenceOptions.authorisedIds().isEmpty()) {
            settings = settings.with(Settings.AUTHORISED, fenceOptions.authorisedIds());
        }
        if (dataDir != null) {
            settings = settings.with(Settings.DATA_DIR, Optional.of(dataDir));
        }
        require(settings, "--regno", Settings.REGNO);
        if (track != null) {
            // A track ends when its reports are delivered. A flight with an autopilot may only journal them.
            require(settings, "--broker", Settings.BROKER);
        }
        require(settings, "--data-dir", Settings.DATA_DIR);
        return settings;
    }

    private <T> OnboardSettings withOption(OnboardSettings settings, String option, Setting<T> setting) {
        return settings.with(
                setting, spec.commandLine().getParseResult().matchedOptionValue(option, settings.get(setting)));
    }

    private static void require(OnboardSettings settings, String option, Setting<?> setting) {
        if (settings.get(setting).equals(setting.defaultValue())) {
            throw new BadInputException("give " + option + ", or " + setting + " in the --config file");
        }
    }
}
