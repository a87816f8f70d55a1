package io.weilan.link.onboard;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.core.FenceData;
import io.weilan.link.journal.StateFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the maker's fences. With trusted keys, it accepts only a signed bundle that is no older than the last. */
final class LocalFences {
    private final ReadOptions options;
    private final boolean mustBeSigned;
    private final StateFile versionFile;
    private long lowestVersion;

    LocalFences(OnboardSettings settings, Clocks clocks, Path versionFile) throws IOException {
        List<VerifyingKey> keys = new ArrayList<>();
        for (Path pem : settings.get(Settings.TRUSTED_KEYS)) {
            keys.add(VerifyingKey.read(pem));
        }
        this.mustBeSigned = !keys.isEmpty();
        if (!mustBeSigned && settings.get(Settings.MIN_BUNDLE_VERSION) > 0) {
            throw new BadInputException(Settings.MIN_BUNDLE_VERSION + " needs " + Settings.TRUSTED_KEYS);
        }
        this.options = ReadOptions.DEFAULT
                .withBearingUnit(settings.get(Settings.BEARING_UNIT))
                .withAirportTopsLifted(settings.get(Settings.LIFT_AIRPORT_TOPS))
                .withTimeZone(settings.get(Settings.TIME_ZONE))
                .withAircraftClass(settings.get(Settings.AIRCRAFT_CLASS))
                .withInclusionsUnited(settings.get(Settings.UNITE_INCLUSIONS))
                .withTrustedKeys(keys)
                .withClocks(clocks);
        this.versionFile = new StateFile(versionFile);
        long[] stored = this.versionFile.read();
        this.lowestVersion = Math.max(settings.get(Settings.MIN_BUNDLE_VERSION), stored.length == 1 ? stored[0] : 0);
    }

    FenceData read(List<Path> files) throws IOException {
        if (files.isEmpty()) {
            throw new BadInputException("no fence file is given");
        }
        if (mustBeSigned && files.size() > 1) {
            // With several files, one could be removed or replaced by an older one without being noticed.
            throw new BadInputException("with " + Settings.TRUSTED_KEYS + " set, the fences must be one signed bundle");
        }
        List<FenceData> parts = new ArrayList<>();
        for (Path file : files) {
            parts.add(FenceFiles.read(file, mustBeSigned ? options.withLowestVersion(lowestVersion) : options));
        }
        return FenceData.join(parts);
    }

    /** Makes the same checks on fences that the integrator has read. */
    void requireTrusted(FenceData data) {
        if (mustBeSigned && !data.signed()) {
            throw new BadInputException("the fences are not signed, and " + Settings.TRUSTED_KEYS + " is set");
        }
        if (mustBeSigned && data.version() < lowestVersion) {
            throw new BadInputException(
                    "the fences are of version " + data.version() + ", and " + lowestVersion + " has been in force");
        }
    }

    /** Remembers the version, so that no older bundle is accepted from now on, even after a restart. */
    void accepted(FenceData data) {
        if (mustBeSigned && data.version() > lowestVersion) {
            lowestVersion = data.version();
            versionFile.write(lowestVersion);
        }
    }
}
