package io.weilan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true to the tree. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @ParameterizedTest
    @CsvSource({"README.md,ReportFlight", "docs/README.zh-CN.md,ReportFlight", "docs/fences.md,WatchFences"})
    void thePagesExampleIsCodeThatTheBuildCompiles(String page, String example) throws IOException {
        List<String> shown = matches("(?s)```java\n(.*?)```", ROOT.resolve(page))
                .get(0)
                .lines()
                .map(String::strip)
                .toList();
        List<String> source = Files.readAllLines(Path.of("src/main/java/io/weilan/examples", example + ".java"));
        assertThat(source.stream().map(String::strip)).containsSequence(shown);
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            for (String target : matches("\\]\\((?!https?:|#)([^)#]+)", page)) {
                assertThat(page.resolveSibling(target)).as("in %s", page).exists();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"architecture", "cloud-protocol", "contributing", "journal", "mqtt-client", "standards"})
    void thePageNamesClassesThatExist(String page) throws IOException {
        List<String> named = matches("`([A-Z][a-z]\\w+)[.`]", ROOT.resolve("docs/" + page + ".md"));
        try (Stream<Path> files =
                Stream.of("core", "codec", "fence", "link", "examples").flatMap(ManualTest::sources)) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".java", "")))
                    .containsAll(named);
        }
    }

    private static Stream<Path> sources(String module) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src"))) {
            return files.toList().stream();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<String> matches(String regex, Path page) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
