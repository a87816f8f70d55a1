package io.weilan.link.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzz targets without the fuzzer. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzInputsTest {
    static List<String> targets() {
        return Target.NAMES;
    }

    static List<Path> found() throws IOException {
        try (Stream<Path> files = Files.walk(Inputs.FOLDER.resolve("found"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** A seed that is refused would leave the fuzzer in front of a checksum or a header. */
    @ParameterizedTest
    @MethodSource("targets")
    void everySeedIsRead(String name, @TempDir Path scratch) throws IOException {
        Target target = Target.named(name, scratch);
        assertThat(target.parsers()).noneMatch(parser -> parser.seeds().isEmpty());
        assertThat(target.seeds())
                .allSatisfy(seed -> assertThatCode(() -> target.read(seed)).doesNotThrowAnyException());
    }

    @ParameterizedTest
    @MethodSource("found")
    void anInputThatOnceShowedAFaultIsReadOrRefused(Path file, @TempDir Path scratch) throws IOException {
        Target target = Target.named(file.getParent().getFileName().toString(), scratch);
        assertThatCode(() -> target.readOrRefuse(Files.readAllBytes(file))).doesNotThrowAnyException();
    }
}
