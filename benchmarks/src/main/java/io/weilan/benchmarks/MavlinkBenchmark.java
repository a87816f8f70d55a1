package io.weilan.benchmarks;

import io.dronefleet.mavlink.MavlinkConnection;
import io.weilan.codec.mavlink.GlobalPositionInt;
import io.weilan.codec.mavlink.MavlinkEncoder;
import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkFramer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One GLOBAL_POSITION_INT frame, read or written with every field, by us and by io.dronefleet.mavlink. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(MavlinkBenchmark.FRAMES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class MavlinkBenchmark {
    static final int FRAMES = 256;

    private final MavlinkFramer framer = new MavlinkFramer();
    private final MavlinkEncoder encoder = new MavlinkEncoder(1, 1, null);
    private final GlobalPositionInt read = new GlobalPositionInt();
    private final GlobalPositionInt written = new GlobalPositionInt();
    private final ByteBuffer ourOutput = ByteBuffer.allocate(FRAMES * MavlinkFrame.MAX_BYTES);
    private final ByteArrayOutputStream theirOutput = new ByteArrayOutputStream();
    private final MavlinkConnection theirWriter = MavlinkConnection.create(InputStream.nullInputStream(), theirOutput);
    private ByteBuffer ourInput;
    private ByteArrayInputStream theirInput;
    private MavlinkConnection theirReader;

    /** Each side reads what the other wrote, and both must find the same values. */
    @Setup
    public void setUp() throws IOException {
        writeDronefleet();
        ourInput = ByteBuffer.wrap(theirOutput.toByteArray());
        theirInput = new ByteArrayInputStream(ourOutput.array(), 0, writeWeilan());
        theirReader = MavlinkConnection.create(theirInput, OutputStream.nullOutputStream());
        if (readWeilan() != readDronefleet()) {
            throw new IllegalStateException("the two libraries disagree");
        }
    }

    @Benchmark
    public long readWeilan() {
        ourInput.rewind();
        long sum = 0;
        while (framer.next(ourInput)) {
            GlobalPositionInt p = read.wrap(framer.frame());
            sum += p.bootMillis() + p.latE7() + p.lonE7() + p.altitudeMillimetres() + p.heightMillimetres();
            sum += (long) p.northCentimetresPerSecond() + p.eastCentimetresPerSecond() + p.downCentimetresPerSecond();
            sum += p.headingCentidegrees();
        }
        return sum;
    }

    @Benchmark
    public long readDronefleet() throws IOException {
        theirInput.reset();
        long sum = 0;
        for (int i = 0; i < FRAMES; i++) {
            var p = (io.dronefleet.mavlink.common.GlobalPositionInt)
                    theirReader.next().getPayload();
            sum += p.timeBootMs() + p.lat() + p.lon() + p.alt() + p.relativeAlt() + p.vx() + p.vy() + p.vz() + p.hdg();
        }
        return sum;
    }

    @Benchmark
    public int writeWeilan() {
        ourOutput.clear();
        for (int i = 0; i < FRAMES; i++) {
            written.bootMillis(20L * i)
                    .latE7(302_500_000 + 36 * i)
                    .lonE7(1_201_500_000 - 11 * i)
                    .altitudeMillimetres(110_000 + i)
                    .heightMillimetres(60_000 + i)
                    .northCentimetresPerSecond(2000)
                    .eastCentimetresPerSecond(-i)
                    .downCentimetresPerSecond(-5)
                    .headingCentidegrees(35_000 + i);
            encoder.encode(written, ourOutput);
        }
        return ourOutput.position();
    }

    @Benchmark
    public int writeDronefleet() throws IOException {
        theirOutput.reset();
        for (int i = 0; i < FRAMES; i++) {
            var position = io.dronefleet.mavlink.common.GlobalPositionInt.builder()
                    .timeBootMs(20L * i)
                    .lat(302_500_000 + 36 * i)
                    .lon(1_201_500_000 - 11 * i)
                    .alt(110_000 + i)
                    .relativeAlt(60_000 + i)
                    .vx(2000)
                    .vy(-i)
                    .vz(-5)
                    .hdg(35_000 + i);
            theirWriter.send2(1, 1, position.build());
        }
        return theirOutput.size();
    }
}
