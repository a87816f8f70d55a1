package io.weilan.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Fences as they were read, with what is known of their source.
 *
 * <p>Immutable, so any thread may use it. Its methods allocate.
 *
 * @param warnings what the reader widened, repaired or passed over; show them to the user
 * @param version of the data, by its publisher; {@link #NO_VERSION} when the source has none
 * @param expiresUtcMillis {@link TimeWindow#FOR_EVER} when the source has no expiry
 * @param signed whether the fences came under a signature of a trusted key. In the set that an onboard process has in
 *     force it speaks of the local fences alone: the cloud's carry no signature
 */
public record FenceData(
        List<Fence> fences, List<String> warnings, long version, long expiresUtcMillis, boolean signed) {
    public static final long NO_VERSION = 0;

    public static final FenceData EMPTY = of(List.of());

    public FenceData {
        fences = List.copyOf(fences);
        warnings = List.copyOf(warnings);
    }

    public static FenceData of(List<Fence> fences) {
        return of(fences, List.of());
    }

    public static FenceData of(List<Fence> fences, List<String> warnings) {
        return new FenceData(fences, warnings, NO_VERSION, TimeWindow.FOR_EVER, false);
    }

    /**
     * All the fences and warnings, the highest version and the first expiry; signed if each part with fences is.
     *
     * <p>An id must name one zone, because an authorisation opens all that have it. So a fence whose id an earlier part
     * gives to another fence is renamed, with a warning: {@code zone-1} of the second part becomes {@code zone-1#2}.
     */
    public static FenceData join(List<FenceData> parts) {
        List<Fence> fences = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        long version = NO_VERSION;
        long expiresUtcMillis = TimeWindow.FOR_EVER;
        for (int i = 0; i < parts.size(); i++) {
            FenceData part = parts.get(i);
            warnings.addAll(part.warnings);
            fences.addAll(i == 0 ? part.fences : withNewIds(part.fences, i + 1, fences, warnings));
            version = Math.max(version, part.version);
            expiresUtcMillis = Math.min(expiresUtcMillis, part.expiresUtcMillis);
        }
        boolean signed = parts.stream().anyMatch(FenceData::signed)
                && parts.stream().allMatch(part -> part.signed || part.fences.isEmpty());
        return new FenceData(fences, warnings, version, expiresUtcMillis, signed);
    }

    private static List<Fence> withNewIds(List<Fence> part, int number, List<Fence> earlier, List<String> warnings) {
        Map<String, List<Fence>> earlierById = earlier.stream().collect(Collectors.groupingBy(Fence::id));
        Map<String, List<Fence>> ownById =
                part.stream().collect(Collectors.groupingBy(Fence::id, LinkedHashMap::new, Collectors.toList()));
        Map<String, String> newIds = new LinkedHashMap<>();
        ownById.forEach((id, own) -> {
            if (!earlierById.getOrDefault(id, own).equals(own)) {
                String newId = id + "#" + number;
                while (earlierById.containsKey(newId) || ownById.containsKey(newId)) {
                    newId += "#" + number;
                }
                newIds.put(id, newId);
            }
        });
        newIds.entrySet().stream()
                .findFirst()
                .ifPresent(first -> warnings.add("file " + number + " uses " + newIds.size()
                        + " id(s) that an earlier file gives to other fences, so they are renamed: " + first.getKey()
                        + " is now " + first.getValue()));
        // A group that is named after a fence follows it. Two files' inclusions would otherwise unite, and allow more.
        return part.stream()
                .map(fence -> new Fence(
                        newIds.getOrDefault(fence.id(), fence.id()),
                        fence.name(),
                        fence.kind(),
                        newIds.getOrDefault(fence.group(), fence.group()),
                        fence.volumes(),
                        fence.windows()))
                .toList();
    }

    /** SHA-256 over the fences, in hexadecimal. It depends on neither their order nor the format they came in. */
    public String digest() {
        return FenceDigest.of(fences);
    }
}
