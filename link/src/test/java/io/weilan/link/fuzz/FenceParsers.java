package io.weilan.link.fuzz;

import io.netty.buffer.Unpooled;
import io.weilan.codec.AircraftClass;
import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.internal.model.FenceModel;
import io.weilan.codec.mht2008.BearingUnit;
import io.weilan.codec.mht2008.Mht2008Reader;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.codec.zones.geojson.GeoJsonWriter;
import io.weilan.codec.zones.mht2011.FenceJsonWriter;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.testkit.FakeClocks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Fence files, read and then compiled. */
final class FenceParsers {
    private static final int MAX_COMPILED_VOLUMES = 8;
    private static final ReadOptions OTHER_OPTIONS = ReadOptions.DEFAULT
            .withTimeZone(ZoneId.of("Europe/Zurich"))
            .withAircraftClass(AircraftClass.LIGHT)
            .withAirportTopsLifted(true)
            .withInclusionsUnited(true);

    private FenceParsers() {}

    static List<Parser> records() throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(Mht2008Writer.toBytes(plainFences())));
        plainFences().forEach(fence -> seeds.add(Mht2008Writer.toBytes(List.of(fence))));
        return List.of(
                new Parser(input -> compile(FenceFiles.read(input, ReadOptions.DEFAULT)), seeds),
                new Parser(
                        input -> compile(Mht2008Reader.read(Unpooled.wrappedBuffer(input), BearingUnit.DEGREES)),
                        seeds.subList(1, 2)));
    }

    static List<Parser> texts() throws IOException {
        List<byte[]> seeds = Inputs.files(Inputs.FOLDER.resolve("fences"), ".*");
        plainFences().forEach(fence -> seeds.add(FenceJsonWriter.toBytes(List.of(fence), 5)));
        seeds.add(GeoJsonWriter.toBytes(everyShape().subList(1, 2)));
        List<byte[]> kml = Inputs.files(Inputs.FOLDER.resolve("fences"), ".*\\.kml");
        seeds.add(zip(kml.get(0)));
        return List.of(
                new Parser(input -> compile(FenceFiles.read(input, ReadOptions.DEFAULT)), seeds),
                new Parser(input -> FenceFiles.read(input, OTHER_OPTIONS), seeds),
                new Parser(input -> FenceFiles.read(zip(input), ReadOptions.DEFAULT), kml));
    }

    /** Every shape, kind, height frame and kind of window. */
    static List<Fence> everyShape() throws IOException {
        byte[] bundle = Files.readAllBytes(Inputs.CODEC_SAMPLES.resolve("bundle/ed25519-v1.bundle"));
        return FenceFiles.read(bundle, ReadOptions.DEFAULT).fences();
    }

    /** Those that the formats of MH/T 2008 and 2011 can hold. */
    static List<Fence> plainFences() throws IOException {
        Position corner = Position.ofDegrees(40, 116);
        Polygon triangle =
                Polygon.of(List.of(corner, Position.ofDegrees(40, 116.01), Position.ofDegrees(40.01, 116.01)));
        TimeWindow day = new TimeWindow.Dated(FakeClocks.START_UTC_MILLIS, FakeClocks.START_UTC_MILLIS + 86_400_000);
        return List.of(
                Fence.of("1", FenceKind.OPEN, Volume.of(triangle)).withWindows(List.of(day)),
                Fence.noFly("2", new Sector(corner, 500, 350, 45)),
                Fence.noFly("3", everyShape().get(0).volumes().get(0).shape()));
    }

    /** What was read must also come back from a store as it went in. */
    static void compile(FenceData data) {
        try {
            if (!FenceModel.decode(FenceModel.encode(data.fences())).equals(data.fences())) {
                throw new AssertionError("the fences change when they are stored");
            }
        } catch (BadInputException refusal) {
            throw new AssertionError("the fences cannot be stored", refusal);
        }
        if (data.fences().stream().mapToInt(fence -> fence.volumes().size()).sum() <= MAX_COMPILED_VOLUMES) {
            check(new FenceChecker(FenceSet.compile(data)).margins(10, 10));
        }
    }

    /** A set that compiles must be fit to fly with, on a track across the seeds' fences. */
    private static void check(FenceChecker checker) {
        AircraftState state = new AircraftState()
                .time(FakeClocks.START_UTC_MILLIS)
                .positionDegrees(39.999, 115.999)
                .height(50)
                .velocity(30, 40, 1);
        try {
            checker.check(state);
        } catch (BadInputException refusal) {
            throw new AssertionError("the flight path threw", refusal);
        }
    }

    private static byte[] zip(byte[] kml) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(kml);
        }
        return bytes.toByteArray();
    }
}
