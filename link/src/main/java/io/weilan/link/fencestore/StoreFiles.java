package io.weilan.link.fencestore;

import io.weilan.codec.internal.digest.Checksums;
import io.weilan.codec.internal.model.FenceModel;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.link.fencestore.KnownCircles.Known;
import io.weilan.link.journal.AtomicFile;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The store on disk. {@code cloud} is complete in itself. {@code checked} has the circles of later replies that changed
 * no fence, so that the fences need not be written again. {@code areas} and its copy are each a {@link FenceModel}.
 *
 * <pre>
 * "WLFS", u8 version
 * i32  in checked, the checksum of the cloud file that it adds to; otherwise 0
 * i64  version of the fences
 * i64  Unix milliseconds of the last update
 * u8   number of circles; each is i32 latitude, i32 longitude, f64 radius, i64 version, u8 current
 *      a {@link FenceModel}, empty in checked
 * i32  CRC-32C of all before it
 * </pre>
 *
 * <p>Numbers are big-endian.
 */
final class StoreFiles {
    private static final int MAGIC = 0x574C4653;
    private static final byte VERSION = 1;
    private static final int FIXED_BYTES = 30;
    private static final int CIRCLE_BYTES = 25;
    private static final long MAX_FILE_BYTES = 256 << 20;

    private record Stored(CloudFences data, int cloudChecksum, int checksum) {}

    private final Path cloudFile;
    private final Path checkedFile;
    private final List<Path> areaFiles;
    private final List<String> problems = new ArrayList<>();
    private Optional<Stored> storedCloud = Optional.empty();

    StoreFiles(Path folder) {
        cloudFile = folder.resolve("cloud");
        checkedFile = folder.resolve("checked");
        areaFiles = List.of(folder.resolve("areas"), folder.resolve("areas-copy"));
    }

    /** Describes each file that could not be read. */
    List<String> problems() {
        return List.copyOf(problems);
    }

    CloudFences readCloud() {
        storedCloud = read(cloudFile, StoreFiles::decode);
        if (storedCloud.isEmpty()) {
            return CloudFences.NONE;
        }
        Stored cloud = storedCloud.get();
        CloudFences latest = read(checkedFile, StoreFiles::decode)
                .filter(checked -> checked.cloudChecksum() == cloud.checksum())
                .orElse(cloud)
                .data();
        return new CloudFences(
                cloud.data().fences(), cloud.data().fencesVersion(), latest.circles(), latest.updatedUtcMillis());
    }

    List<Fence> readAreas() {
        Optional<List<Fence>> first = read(areaFiles.get(0), FenceModel::decode);
        Optional<List<Fence>> copy = read(areaFiles.get(1), FenceModel::decode);
        return first.or(() -> copy).orElse(List.of());
    }

    void writeCloud(CloudFences data) throws IOException {
        if (storedCloud.isPresent() && storedCloud.get().data().fences().equals(data.fences())) {
            AtomicFile.write(
                    checkedFile, encode(data, List.of(), storedCloud.get().checksum()));
            return;
        }
        byte[] bytes = encode(data, data.fences(), 0);
        storedCloud = Optional.empty(); // a write that fails may still have replaced it
        AtomicFile.write(cloudFile, bytes);
        storedCloud = Optional.of(new Stored(data, 0, checksum(bytes)));
    }

    /** Writes two copies, because the cloud cannot be asked for the areas again. */
    void writeAreas(List<Fence> areas) throws IOException {
        byte[] bytes = FenceModel.encode(areas);
        for (Path file : areaFiles) {
            AtomicFile.write(file, bytes);
        }
    }

    private <T> Optional<T> read(Path file, Function<byte[], T> decoder) {
        try {
            if (!Files.exists(file)) {
                return Optional.empty();
            }
            if (Files.size(file) > MAX_FILE_BYTES) {
                throw new BadInputException("it is larger than any that this release writes");
            }
            return Optional.of(decoder.apply(Files.readAllBytes(file)));
        } catch (BadInputException refusal) {
            problems.add(file + " is passed over: " + refusal.getMessage());
        } catch (IOException | BufferUnderflowException problem) {
            problems.add(file + " cannot be read: " + problem);
        }
        return Optional.empty();
    }

    private static byte[] encode(CloudFences data, List<Fence> fences, int cloudChecksum) {
        byte[] model = FenceModel.encode(fences);
        List<Known> circles = data.circles().all();
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + CIRCLE_BYTES * circles.size() + model.length);
        out.putInt(MAGIC).put(VERSION).putInt(cloudChecksum);
        out.putLong(data.fencesVersion()).putLong(data.updatedUtcMillis()).put((byte) circles.size());
        for (Known held : circles) {
            Position centre = held.circle().centre();
            out.putInt(centre.latE7())
                    .putInt(centre.lonE7())
                    .putDouble(held.circle().radiusMetres());
            out.putLong(held.version()).put((byte) (held.current() ? 1 : 0));
        }
        out.put(model);
        return out.putInt(checksum(out.array())).array();
    }

    private static Stored decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        if (bytes.length < FIXED_BYTES || in.getInt() != MAGIC || in.getInt(end) != checksum(bytes)) {
            throw new BadInputException("it is damaged");
        }
        byte version = in.limit(end).get();
        if (version != VERSION) {
            throw new BadInputException("it is of version " + version + ", and this release reads only " + VERSION);
        }
        int cloudChecksum = in.getInt();
        long fencesVersion = in.getLong();
        long updatedUtcMillis = in.getLong();
        List<Known> circles = new ArrayList<>();
        for (int count = in.get(); count > 0; count--) {
            Circle circle = new Circle(new Position(in.getInt(), in.getInt()), in.getDouble());
            circles.add(new Known(circle, in.getLong(), in.get() != 0));
        }
        CloudFences data =
                new CloudFences(FenceModel.decode(in), fencesVersion, new KnownCircles(circles), updatedUtcMillis);
        return new Stored(data, cloudChecksum, checksum(bytes));
    }

    /** The checksum of all but the last four bytes. */
    private static int checksum(byte[] bytes) {
        return Checksums.crc32c(ByteBuffer.wrap(bytes), bytes.length - Integer.BYTES);
    }
}
