package io.weilan.link.onboard;

import io.weilan.link.journal.JournalSettings;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.LinkContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Makes one dialect from the settings. Each dialect has one implementation, whose constructor checks the settings and
 * opens nothing in the data folder.
 */
interface DialectSetup {
    /** The dialects that these settings ask for. The first one is the link to the cloud. */
    static List<DialectSetup> choose(OnboardSettings settings) throws IOException {
        return List.of(
                switch (settings.get(Settings.PROFILE)) {
                    case MHT2011 -> new Mht2011Setup(settings);
                    case TEST -> new TestSetup(settings);
                });
    }

    /** The folder and the sizes of the dialect's own journal. */
    JournalSettings journal(Path dataDir);

    /** Whatever else it opens, it gives to {@link Wiring#closeLater}. */
    Dialect open(LinkContext context, Wiring wiring);
}
