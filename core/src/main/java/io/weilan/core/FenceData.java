package io.weilan.core;

import java.util.ArrayList;
import java.util.List;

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

    /** All the fences and warnings, the highest version and the first expiry; signed if each part with fences is. */
    public static FenceData join(List<FenceData> parts) {
        List<Fence> fences = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        long version = NO_VERSION;
        long expiresUtcMillis = TimeWindow.FOR_EVER;
        for (FenceData part : parts) {
            fences.addAll(part.fences);
            warnings.addAll(part.warnings);
            version = Math.max(version, part.version);
            expiresUtcMillis = Math.min(expiresUtcMillis, part.expiresUtcMillis);
        }
        boolean signed = parts.stream().anyMatch(FenceData::signed)
                && parts.stream().allMatch(part -> part.signed || part.fences.isEmpty());
        return new FenceData(fences, warnings, version, expiresUtcMillis, signed);
    }

    /** SHA-256 over the fences, in hexadecimal. It depends on neither their order nor the format they came in. */
    public String digest() {
        return FenceDigest.of(fences);
    }
}
