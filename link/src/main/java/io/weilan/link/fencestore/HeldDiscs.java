package io.weilan.link.fencestore;

import io.weilan.core.FenceData;
import io.weilan.fence.Coverage;
import java.util.ArrayList;
import java.util.List;

/** Where the cloud's fences are known, and as of which version; the disc updated last comes last. Immutable. */
record HeldDiscs(List<Held> all) {
    static final HeldDiscs NONE = new HeldDiscs(List.of());

    /** Each costs the control thread a distance when it checks its coverage. */
    static final int MAX_DISCS = 32;

    /** @param current whether the changes since {@code version} are enough to bring it up to date */
    record Held(Disc disc, long version, boolean current) {}

    HeldDiscs {
        all = List.copyOf(all);
    }

    /** From which to ask for changes; no version unless one disc holds all of the request. */
    long versionFor(Disc request) {
        return all.stream()
                .filter(held -> held.current() && held.disc().holds(request))
                .mapToLong(Held::version)
                .max()
                .orElse(FenceData.NO_VERSION);
    }

    /** The newest version held for any part of a disc. */
    long newestIn(Disc request) {
        return all.stream()
                .filter(held -> held.disc().meets(request))
                .mapToLong(Held::version)
                .max()
                .orElse(FenceData.NO_VERSION);
    }

    boolean anyOlderThan(long version) {
        return all.stream().anyMatch(held -> held.version() < version);
    }

    long version() {
        return all.stream().mapToLong(Held::version).max().orElse(FenceData.NO_VERSION);
    }

    HeldDiscs with(Disc disc, long version) {
        if (version != FenceData.NO_VERSION && versionFor(disc) == version) {
            return this;
        }
        List<Held> kept = new ArrayList<>(all);
        kept.removeIf(held -> disc.holds(held.disc()) && held.version() <= version);
        if (kept.size() >= MAX_DISCS) {
            kept.remove(leastMissed(kept));
        }
        kept.add(new Held(disc, version, true));
        return new HeldDiscs(kept);
    }

    /** The same discs, each to be fetched whole when it is next asked for. */
    HeldDiscs toBeFetchedWhole() {
        return new HeldDiscs(all.stream()
                .map(held -> new Held(held.disc(), held.version(), false))
                .toList());
    }

    Coverage coverage() {
        Coverage coverage = Coverage.NONE;
        for (Held held : all) {
            coverage = coverage.with(held.disc().centre(), held.disc().radiusMetres());
        }
        return coverage;
    }

    /** The oldest that lies inside an earlier one, or else the oldest. */
    private static int leastMissed(List<Held> discs) {
        for (int i = 1; i < discs.size(); i++) {
            Disc disc = discs.get(i).disc();
            if (discs.subList(0, i).stream().anyMatch(earlier -> earlier.disc().holds(disc))) {
                return i;
            }
        }
        return 0;
    }
}
