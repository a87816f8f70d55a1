package io.weilan.cli.run;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.core.Clocks;
import io.weilan.link.autopilot.Autopilot;
import io.weilan.link.autopilot.AutopilotListener;
import io.weilan.link.autopilot.AutopilotSettings;
import io.weilan.link.autopilot.Companion;
import io.weilan.link.autopilot.Manoeuvre;
import io.weilan.link.autopilot.Outcome;
import io.weilan.link.onboard.Onboard;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Stays with an autopilot, through any number of flights and reboots, until it is told to stop. */
record MavlinkFlight(RunLog log) implements AutopilotListener {
    int fly(AutopilotSettings settings, Onboard.Builder builder, BooleanSupplier stop) throws IOException {
        try (Autopilot autopilot = Autopilot.open(settings, Clocks.SYSTEM, this);
                Companion companion = Companion.start(autopilot, builder, log)) {
            log.event(settings.toString());
            companion.run(stop);
            log.summarise(companion.onboard());
            return 0;
        }
    }

    @Override
    public void onHeard(Firmware firmware, int systemId) {
        log.event("autopilot heard: " + firmware + ", system " + systemId);
    }

    @Override
    public void onSilent() {
        log.event("autopilot silent");
    }

    @Override
    public void onReboot() {
        log.event("autopilot rebooted");
    }

    @Override
    public void onNotice(String words) {
        log.event(words);
    }

    @Override
    public void onOutcome(Manoeuvre manoeuvre, Outcome outcome) {
        log.event(manoeuvre + ": " + outcome.description());
    }
}
