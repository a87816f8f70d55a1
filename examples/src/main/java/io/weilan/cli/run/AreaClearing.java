package io.weilan.cli.run;

import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** How someone who writes no Java lifts an area that the cloud has put under control. A picocli {@code @Mixin}. */
final class AreaClearing {
    @Option(
            names = "--clear-area",
            paramLabel = "ID",
            description = "First lifts an area that the cloud has put under control. May repeat.")
    private List<String> ids = new ArrayList<>();

    /** Clears all of them, or none if one is not held. */
    void applyTo(OnboardSettings settings) throws IOException {
        if (ids.isEmpty()) {
            return;
        }
        try (Onboard offline = Onboard.builder(settings.get(Settings.REGNO))
                .settings(settings)
                .set(Settings.BROKER, "")
                .start()) {
            List<String> held = offline.areas().stream().map(Fence::id).toList();
            for (String id : ids) {
                if (!held.contains(id)) {
                    throw new BadInputException("no area " + Texts.quote(id) + " is under control; those are " + held);
                }
            }
            ids.forEach(offline::clearArea);
        }
    }
}
