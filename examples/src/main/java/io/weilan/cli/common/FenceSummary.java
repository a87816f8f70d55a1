package io.weilan.cli.common;

import io.weilan.codec.bundle.Bundle;
import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.ZoneKinds;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.AirportSurface;
import io.weilan.core.FenceData;
import io.weilan.core.Polygon;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The summary of a set of fences, as named values in the order in which they are printed. */
public final class FenceSummary {
    private FenceSummary() {}

    public static Map<String, String> of(FenceData data) {
        List<Volume> volumes = data.fences().stream()
                .flatMap(fence -> fence.volumes().stream())
                .toList();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("fences", counts(data.fences(), fence -> ZoneKinds.word(fence.kind())));
        facts.put("volumes", counts(volumes, volume -> shapeWord(volume.shape())));
        facts.put(
                "vertices",
                Long.toString(volumes.stream()
                        .mapToLong(volume -> FenceList.vertexCount(volume.shape()))
                        .sum()));
        facts.put(
                "limits",
                volumes.stream().filter(volume -> volume.floor().isBounded()).count() + " floors, "
                        + volumes.stream()
                                .filter(volume -> volume.ceiling().isBounded())
                                .count() + " ceilings, "
                        + data.fences().stream()
                                .filter(fence -> !fence.windows().isEmpty())
                                .count() + " timed fences");
        if (data.version() != FenceData.NO_VERSION) {
            facts.put("version", Long.toString(data.version()));
        }
        if (data.expiresUtcMillis() != TimeWindow.FOR_EVER) {
            facts.put("expires", Instant.ofEpochMilli(data.expiresUtcMillis()).toString());
        }
        facts.put("digest", data.digest());
        return facts;
    }

    public static Map<String, String> ofBundle(Bundle bundle, FenceData data) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "signature",
                (data.signed() ? "good, " : "NOT CHECKED, ") + bundle.algorithm() + " key " + bundle.keyFingerprint());
        facts.putAll(of(data));
        return facts;
    }

    public static void print(Map<String, String> facts, PrintWriter out) {
        facts.forEach((name, value) -> print(name, value, out));
    }

    public static void print(String name, String value, PrintWriter out) {
        out.printf(Locale.ROOT, "%-10s %s%n", name, Texts.printable(value));
    }

    public static String shapeWord(Shape shape) {
        if (shape instanceof Sector sector) {
            return sector.isCircle() ? "circle" : "sector";
        }
        if (shape instanceof Polygon) {
            return "polygon";
        }
        return shape instanceof AirportSurface ? "airport surface" : "buffered line";
    }

    private static <T> String counts(List<T> items, Function<T, String> word) {
        return items.isEmpty()
                ? "0"
                : items.stream()
                        .collect(Collectors.groupingBy(word, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(each -> each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(", ", items.size() + " (", ")"));
    }
}
