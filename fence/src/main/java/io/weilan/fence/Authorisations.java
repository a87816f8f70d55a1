package io.weilan.fence;

import io.weilan.core.TimeWindow;
import io.weilan.fence.engine.Airspace;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The fences that the aircraft may enter, by id. They open zones on application and for designated users, never a
 * no-fly zone. One that expires counts only while there is a trustworthy UTC.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public final class Authorisations {
    public static final Authorisations NONE = new Authorisations(Map.of());

    private final Map<String, Long> untilUtcMillis;

    private Authorisations(Map<String, Long> untilUtcMillis) {
        this.untilUtcMillis = Map.copyOf(untilUtcMillis);
    }

    /** Authorisations that do not expire. */
    public static Authorisations of(Collection<String> fenceIds) {
        Map<String, Long> forEver = new HashMap<>();
        fenceIds.forEach(id -> forEver.put(id, TimeWindow.FOR_EVER));
        return new Authorisations(forEver);
    }

    /** These and one more, which holds up to and including the given moment. It replaces any for the same fence. */
    public Authorisations with(String fenceId, long lastUtcMillis) {
        Map<String, Long> more = new HashMap<>(untilUtcMillis);
        more.put(fenceId, lastUtcMillis);
        return new Authorisations(more);
    }

    public Set<String> fenceIds() {
        return untilUtcMillis.keySet();
    }

    long untilUtcMillis(String fenceId) {
        return untilUtcMillis.getOrDefault(fenceId, Airspace.NOT_AUTHORISED);
    }
}
