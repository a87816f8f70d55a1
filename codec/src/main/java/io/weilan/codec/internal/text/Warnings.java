package io.weilan.codec.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a reader's warnings. Each cause gives one line, which names the first few places where it occurs. */
public final class Warnings {
    private static final int NAMED_PLACES = 8;
    private static final int MAX_CAUSES = 200;

    private final Map<String, Places> causes = new LinkedHashMap<>();

    private static final class Places {
        final List<String> named = new ArrayList<>();
        int others;
    }

    /** About the whole file. */
    public void add(String cause) {
        placesOf(cause);
    }

    /** About one fence, row or feature. */
    public void add(String place, String cause) {
        Places places = placesOf(cause);
        if (places.named.size() == NAMED_PLACES) {
            places.others++;
        } else if (!places.named.contains(place)) {
            places.named.add(place);
        }
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        causes.forEach((cause, places) -> {
            String named =
                    String.join(", ", places.named) + (places.others > 0 ? " and " + places.others + " more" : "");
            lines.add(Texts.printable(named.isEmpty() ? cause : named + ": " + cause));
        });
        return lines;
    }

    private Places placesOf(String cause) {
        boolean room = causes.size() < MAX_CAUSES || causes.containsKey(cause);
        return causes.computeIfAbsent(room ? cause : "further warnings are left out", unused -> new Places());
    }
}
