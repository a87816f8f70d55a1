package io.weilan.link.fencestore;

import io.weilan.core.FenceData;
import io.weilan.fence.Coverage;
import java.util.ArrayList;
import java.util.List;

/** The circles within which the cloud's fences are known, each with its version, oldest first. Immutable. */
record KnownCircles(List<Known> all) {
    static final KnownCircles NONE = new KnownCircles(List.of());

    /** The control thread computes a distance to each circle when it checks its coverage, so they are limited. */
    static final int MAX_CIRCLES = 32;

    /** @param current whether the changes since {@code version} are enough to bring it up to date */
    record Known(Circle circle, long version, boolean current) {}

    KnownCircles {
        all = List.copyOf(all);
    }

    /** The version from which to ask for changes. There is none unless one known circle contains the whole request. */
    long versionFor(Circle request) {
        return all.stream()
                .filter(held -> held.current() && held.circle().contains(request))
                .mapToLong(Known::version)
                .max()
                .orElse(FenceData.NO_VERSION);
    }

    /** The newest version held for any part of a circle. */
    long newestIn(Circle request) {
        return all.stream()
                .filter(held -> held.circle().overlaps(request))
                .mapToLong(Known::version)
                .max()
                .orElse(FenceData.NO_VERSION);
    }

    boolean anyOlderThan(long version) {
        return all.stream().anyMatch(held -> held.version() < version);
    }

    KnownCircles with(Circle circle, long version) {
        if (version != FenceData.NO_VERSION && versionFor(circle) == version) {
            return this;
        }
        List<Known> kept = new ArrayList<>(all);
        kept.removeIf(held -> circle.contains(held.circle()) && held.version() <= version);
        if (kept.size() >= MAX_CIRCLES) {
            kept.remove(indexToForget(kept));
        }
        kept.add(new Known(circle, version, true));
        return new KnownCircles(kept);
    }

    /** The same circles, each to be fetched whole when it is next asked for. */
    KnownCircles toBeFetchedWhole() {
        return new KnownCircles(all.stream()
                .map(held -> new Known(held.circle(), held.version(), false))
                .toList());
    }

    Coverage coverage() {
        Coverage coverage = Coverage.NONE;
        for (Known held : all) {
            coverage = coverage.with(held.circle().centre(), held.circle().radiusMetres());
        }
        return coverage;
    }

    /** The oldest circle that lies inside an earlier one, or else the oldest of all. */
    private static int indexToForget(List<Known> circles) {
        for (int i = 1; i < circles.size(); i++) {
            Circle circle = circles.get(i).circle();
            if (circles.subList(0, i).stream()
                    .anyMatch(earlier -> earlier.circle().contains(circle))) {
                return i;
            }
        }
        return 0;
    }
}
