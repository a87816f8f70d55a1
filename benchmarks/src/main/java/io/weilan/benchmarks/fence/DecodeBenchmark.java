package io.weilan.benchmarks.fence;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.codec.mht2008.RecordCursor;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.HeightLimit;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each call decodes one whole file that is already in memory. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class DecodeBenchmark {
    /** A generated workload's name, or the path of a fence file. Only {@link #read} takes other formats than MH/T 2008. */
    @Param({"airports", "city"})
    public String fences;

    private final RecordCursor cursor = new RecordCursor();
    private byte[] content;
    private ByteBuf records;

    @Setup
    public void load() throws IOException {
        content = Generator.NAMES.contains(fences)
                ? Mht2008Writer.toBytes(Generator.generate(fences).fences().stream()
                        .map(DecodeBenchmark::rounded)
                        .toList())
                : Files.readAllBytes(Path.of(fences));
        records = Unpooled.wrappedBuffer(content);
    }

    /** The flyweight, reading every number of every record. */
    @Benchmark
    public long walk() {
        long sum = 0;
        cursor.wrap(records);
        while (cursor.next()) {
            sum += (long) cursor.idLength() + cursor.areaProperty() + cursor.topCentimetres();
            for (int i = 0; i < cursor.windowCount(); i++) {
                sum += cursor.windowBeginSeconds(i) + cursor.windowEndSeconds(i);
            }
            for (int i = 0; i < cursor.pointCount(); i++) {
                sum += (long) cursor.latE7(i) + cursor.lonE7(i);
            }
            for (int i = 0; i < cursor.radiusCount(); i++) {
                sum += cursor.radiusCentimetres(i);
            }
            if (cursor.shape() == RecordCursor.SECTOR) {
                sum += (long) cursor.beginBearing() + cursor.endBearing();
            }
        }
        return sum;
    }

    /** Recognising the format, checking every fence and building the model. */
    @Benchmark
    public FenceData read() {
        return FenceFiles.read(content, ReadOptions.DEFAULT);
    }

    /** A record has no floor, and coarser lengths, bearings and times than the generator. */
    private static Fence rounded(Fence fence) {
        List<TimeWindow> windows = fence.windows().stream()
                .<TimeWindow>map(window -> window instanceof TimeWindow.Dated span
                        ? new TimeWindow.Dated(span.beginUtcMillis() / 1000 * 1000, span.endUtcMillis() / 1000 * 1000)
                        : window)
                .toList();
        return fence.withWindows(windows)
                .withVolumes(fence.volumes().stream()
                        .map(volume -> new Volume(
                                volume.shape() instanceof Sector sector
                                        ? new Sector(
                                                sector.origin(),
                                                Math.rint(sector.radiusMetres()),
                                                Math.rint(sector.beginDegrees()),
                                                Math.rint(sector.endDegrees()))
                                        : volume.shape(),
                                HeightLimit.NO_FLOOR,
                                HeightLimit.aboveTakeOff(
                                        Math.rint(volume.ceiling().metres()))))
                        .toList());
    }
}
