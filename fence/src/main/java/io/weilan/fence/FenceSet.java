package io.weilan.fence;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Flag;
import io.weilan.fence.engine.Airspace;
import io.weilan.fence.engine.CompiledFences;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fences compiled for flight: traced, repaired and indexed. Judge states against it with a {@link FenceChecker} or a
 * {@link FenceMonitor}.
 *
 * <p>Immutable, so any number of threads may share it. Compiling and the {@code with} methods allocate, so keep them
 * off the control thread; the accessors do not. The {@code with} methods share the index and are quick.
 */
public final class FenceSet {
    public static final FenceSet EMPTY = compile(FenceData.EMPTY);

    private final Source source;

    /** Unknown until the user has said. That is off, but does not turn it off in a replacement. */
    private final Flag keepIn;

    private final Authorisations authorisations;
    private final Coverage coverage;
    private final Airspace airspace;

    /** This set with keep-in on, once that was needed. Two threads may both make it, which does no harm. */
    private volatile @Nullable FenceSet keptIn;

    private FenceSet(Source source, Flag keepIn, Authorisations authorisations, Coverage coverage) {
        this.source = source;
        this.keepIn = keepIn;
        this.authorisations = authorisations;
        this.coverage = coverage;
        airspace = new Airspace(source.compiled, keepIn(), authorisations::untilUtcMillis);
    }

    /**
     * Compiles with keep-in off and no authorisations.
     *
     * @throws BadInputException naming the fence, when one encloses nothing or a limit is passed
     */
    public static FenceSet compile(FenceData data) {
        List<String> warnings = new ArrayList<>(data.warnings());
        CompiledFences compiled = new CompiledFences(data.fences(), warnings::add);
        Source source = new Source(data, compiled, List.copyOf(warnings), data.digest());
        return new FenceSet(source, Flag.UNKNOWN, Authorisations.NONE, Coverage.EVERYWHERE);
    }

    /** As {@link #compile(FenceData)}. */
    public static FenceSet compile(List<Fence> fences) {
        return compile(FenceData.of(fences));
    }

    /** With keep-in on, the aircraft must stay within the open zones. Inclusion fences confine it either way. */
    public FenceSet withKeepIn(boolean on) {
        return new FenceSet(source, on ? Flag.YES : Flag.NO, authorisations, coverage);
    }

    /**
     * This set as the replacement of another. If that one has keep-in on, so has the result, unless this set was made
     * with {@code withKeepIn(false)}. Only the first call that turns it on allocates.
     */
    public FenceSet inPlaceOf(FenceSet previous) {
        if (keepIn != Flag.UNKNOWN || !previous.keepIn()) {
            return this;
        }
        FenceSet result = keptIn;
        if (result == null) {
            result = withKeepIn(true);
            keptIn = result;
        }
        return result;
    }

    public FenceSet withAuthorisations(Authorisations newAuthorisations) {
        return new FenceSet(source, keepIn, newAuthorisations, coverage);
    }

    public FenceSet withCoverage(Coverage newCoverage) {
        return new FenceSet(source, keepIn, authorisations, newCoverage);
    }

    public FenceData data() {
        return source.data;
    }

    /** Those of reading and those of compiling. Show them to the user. */
    public List<String> warnings() {
        return source.warnings;
    }

    /** See {@link FenceData#version()}. */
    public long version() {
        return source.data.version();
    }

    /** See {@link FenceData#digest()}. */
    public String digest() {
        return source.digest;
    }

    /** The number of fences. */
    public int size() {
        return source.data.fences().size();
    }

    public boolean keepIn() {
        return keepIn == Flag.YES;
    }

    public Authorisations authorisations() {
        return authorisations;
    }

    public Coverage coverage() {
        return coverage;
    }

    Airspace airspace() {
        return airspace;
    }

    private record Source(FenceData data, CompiledFences compiled, List<String> warnings, String digest) {}
}
