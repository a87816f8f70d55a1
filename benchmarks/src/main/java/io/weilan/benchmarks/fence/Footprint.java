package io.weilan.benchmarks.fence;

import io.weilan.core.Fence;
import io.weilan.fence.FenceSet;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.List;

/** What compiling a workload costs: the best of three times, and the heap that the set keeps, its model included. */
record Footprint(int fences, double compileSeconds, double megabytes) {
    static Footprint of(String workload) throws IOException {
        double seconds =
                Math.min(compileSeconds(workload), Math.min(compileSeconds(workload), compileSeconds(workload)));
        long before = liveBytes();
        FenceSet set = FenceSet.compile(Workload.load(workload).fences());
        long after = liveBytes();
        return new Footprint(set.size(), seconds, (double) (after - before) / 1e6);
    }

    private static double compileSeconds(String workload) throws IOException {
        List<Fence> fences = Workload.load(workload).fences();
        long start = System.nanoTime();
        FenceSet.compile(fences);
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /** The serial collector leaves some dead objects in place, except in every fourth full collection. */
    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            memory.gc();
            least = Math.min(least, memory.getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
