package io.weilan.link.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What {@code .ci/fuzz} hands to Jazzer, which finds these methods by name. No other run has Jazzer in it. */
public final class Fuzzer {
    private static Target target;

    private Fuzzer() {}

    /** With no argument, lists the targets. With a target and a folder, writes its seeds there. */
    public static void main(String[] args) throws IOException {
        if (args.length == 0) {
            Target.NAMES.forEach(System.out::println);
            return;
        }
        Path corpus = Files.createDirectories(Path.of(args[1]));
        List<byte[]> seeds = Target.named(args[0], corpus).seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerInitialize() throws IOException {
        target = Target.named(System.getProperty("fuzz.target"), Path.of(System.getProperty("fuzz.scratch")));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        target.readOrRefuse(input);
    }
}
