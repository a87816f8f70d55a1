package io.weilan.link.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.internal.model.FenceModel;
import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import io.weilan.codec.keys.VerifyingKey;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** Bundles, the fences inside them, and keys. */
final class BundleParsers {
    private static final Path SAMPLES = Inputs.CODEC_SAMPLES.resolve("bundle");

    private BundleParsers() {}

    static List<Parser> all() throws IOException {
        List<byte[]> bundles = Inputs.files(SAMPLES, ".*\\.bundle");
        List<byte[]> publicPems = Inputs.files(SAMPLES, ".*\\.pem");
        List<byte[]> privatePems = Stream.of(SignatureAlgorithm.values())
                .map(algorithm -> SigningKey.generate(algorithm).toPem().getBytes(ISO_8859_1))
                .toList();
        ReadOptions trusting = ReadOptions.DEFAULT
                .withClocks(new FakeClocks())
                .withTrustedKeys(publicPems.stream()
                        .map(pem -> VerifyingKey.parse(text(pem)))
                        .toList());
        List<Fence> signed = FenceParsers.everyShape();
        List<byte[]> models = new ArrayList<>(List.of(FenceModel.encode(signed)));
        signed.forEach(fence -> models.add(FenceModel.encode(List.of(fence))));
        return List.of(
                new Parser(input -> FenceFiles.read(input, ReadOptions.DEFAULT), bundles),
                new Parser(input -> requireSame(FenceFiles.read(input, trusting), signed), bundles),
                new Parser(BundleParsers::model, models),
                new Parser(input -> usePublic(text(input)), publicPems),
                new Parser(input -> usePrivate(text(input)), privatePems),
                new Parser(input -> usePublic(pem("PUBLIC KEY", input)), ders(publicPems)),
                new Parser(input -> usePrivate(pem("PRIVATE KEY", input)), ders(privatePems)));
    }

    private static void requireSame(FenceData read, List<Fence> signed) {
        if (!read.fences().equals(signed)) {
            throw new AssertionError("fences that were never signed pass as signed");
        }
    }

    /** What lies behind a bundle's hash, with its own checksum put right. */
    private static void model(byte[] input) {
        Inputs.putChecksum(ByteBuffer.wrap(input), 0, input.length - Integer.BYTES);
        FenceParsers.compile(FenceData.of(FenceModel.decode(input)));
    }

    private static void usePublic(String pem) {
        VerifyingKey key = VerifyingKey.parse(pem);
        byte[] junk = new byte[64];
        junk[1] = 1;
        if (key.verifies(junk, junk) || !VerifyingKey.parse(key.toPem()).equals(key)) {
            throw new AssertionError(key + " was taken and does not work");
        }
    }

    private static void usePrivate(String pem) {
        SigningKey key = SigningKey.parse(pem);
        byte[] message = {1};
        if (!key.verifyingKey().verifies(message, key.sign(message))) {
            throw new AssertionError(key + " was taken and does not work");
        }
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(label, Base64.getEncoder().encodeToString(der), label);
    }

    private static List<byte[]> ders(List<byte[]> pems) {
        return pems.stream()
                .map(pem -> Base64.getMimeDecoder().decode(text(pem).replaceAll("-----.*-----", "")))
                .toList();
    }

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
