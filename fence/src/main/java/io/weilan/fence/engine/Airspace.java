package io.weilan.fence.engine;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.TimeWindow;
import io.weilan.fence.index.PlanIndex;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Compiled fences with what each means for this aircraft, given keep-in and its authorisations. Immutable. */
public final class Airspace {
    /** The expiry of an authorisation that was never given. */
    public static final long NOT_AUTHORISED = Long.MIN_VALUE;

    public static final int MAX_GROUPS = 1000;

    final CompiledFences compiled;
    final PlanIndex index;
    final int[] roles;
    final long[] authorisedUntilUtcMillis;
    /** How many groups the aircraft must be inside. With keep-in on, group 0 is the open zones. */
    final int groups;

    private final boolean changesWithTime;

    public Airspace(CompiledFences compiled, boolean keepIn, ToLongFunction<String> authorisedUntil) {
        this.compiled = compiled;
        index = compiled.index;
        List<Fence> fences = compiled.fences;
        authorisedUntilUtcMillis = new long[fences.size()];
        roles = new int[compiled.fenceOfPart.length];
        int firstInclusionGroup = keepIn ? 1 : 0;
        Map<String, Integer> inclusionGroups = new HashMap<>();
        for (int part = 0; part < roles.length; part++) {
            Fence fence = fences.get(compiled.fenceOfPart[part]);
            long until = switch (fence.kind()) {
                case NO_FLY -> NOT_AUTHORISED;
                case OPEN, INCLUSION -> TimeWindow.FOR_EVER;
                case ON_APPLICATION, DESIGNATED_USERS -> authorisedUntil.applyAsLong(fence.id());
            };
            authorisedUntilUtcMillis[compiled.fenceOfPart[part]] = until;
            int duty = until == TimeWindow.FOR_EVER ? 0 : Role.RESTRICTS;
            if (fence.kind() == FenceKind.INCLUSION) {
                inclusionGroups.putIfAbsent(fence.group(), firstInclusionGroup + inclusionGroups.size());
                duty |= Role.allowing(inclusionGroups.getOrDefault(fence.group(), 0));
            } else if (keepIn && until != NOT_AUTHORISED) {
                duty |= Role.allowing(0);
            }
            boolean expires = until != NOT_AUTHORISED && until != TimeWindow.FOR_EVER;
            boolean timed = expires || !compiled.windows.isPermanent(compiled.fenceOfPart[part]);
            int either = Role.RESTRICTS | Role.ALLOWS;
            int capability = compiled.capabilities[part];
            roles[part] = (capability & ~either) | (duty & (capability | ~either)) | (timed ? Role.TIMED : 0);
        }
        changesWithTime = Arrays.stream(roles).anyMatch(role -> (role & Role.TIMED) != 0);
        groups = firstInclusionGroup + inclusionGroups.size();
        if (groups > MAX_GROUPS) {
            throw new BadInputException("there are " + groups + " keep-in groups; the limit is " + MAX_GROUPS);
        }
    }

    public Fence fence(int number) {
        return compiled.fences.get(number);
    }

    /** The rings of a fence, or for {@link Findings#KEEP_IN} those of every allowed area. It allocates. */
    public List<double[]> outlines(int number) {
        int[] fenceOfPart = compiled.fenceOfPart;
        IntStream parts = IntStream.range(0, roles.length).filter(part -> (roles[part] & Role.ALLOWS) != 0);
        if (number != Findings.KEEP_IN) {
            int first = Arrays.binarySearch(fenceOfPart, number);
            while (first > 0 && fenceOfPart[first - 1] == number) {
                first--;
            }
            parts = IntStream.range(first, roles.length).takeWhile(part -> fenceOfPart[part] == number);
        }
        return parts.mapToObj(index::rings).flatMap(List::stream).toList();
    }

    public boolean changesWithTime() {
        return changesWithTime;
    }
}
