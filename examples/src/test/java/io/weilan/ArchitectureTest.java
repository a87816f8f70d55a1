package io.weilan;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.Slice;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.uplink.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The direction of dependencies, as docs/architecture.md draws it. Each rule comes with code that breaks it. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.weilan");

    private static final String[] CORE_AND_FENCE = {"io.weilan.core..", "io.weilan.fence.."};
    private static final String IS_A_DIALECT = "implements io.weilan.link.uplink.Dialect ";

    /** {@code offenders} has the source of a class named Bad, from after its name, for each package under io.weilan. */
    record Rule(String name, ArchRule rule, Map<String, String> offenders) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Rule> rules() {
        return List.of(
                new Rule("modules depend only toward the core", modules(), Map.of("fence", uses("codec.FenceFiles"))),
                new Rule(
                        "no packages form a cycle",
                        noCycles(),
                        Map.of("link.a", uses("link.a.b.Bad"), "link.a.b", uses("link.a.Bad"))),
                new Rule(
                        "no fence format knows another",
                        slices().matching("io.weilan.codec.zones.(*)..")
                                .should()
                                .notDependOnEachOther(),
                        Map.of("codec.zones.a", uses("codec.zones.b.Bad"), "codec.zones.b", "{}")),
                new Rule(
                        "what the formats share knows no format",
                        independent("io.weilan.codec.internal..", "io.weilan.codec.zones.."),
                        Map.of("codec.internal.a", uses("codec.zones.b.Bad"), "codec.zones.b", "{}")),
                new Rule(
                        "no dialect knows another",
                        slices().matching("io.weilan.link.(*)..")
                                .that(describe("hold a dialect", ArchitectureTest::holdsADialect))
                                .should()
                                .notDependOnEachOther(),
                        Map.of("link.a", IS_A_DIALECT + uses("link.b.Bad"), "link.b", IS_A_DIALECT + "{}")),
                new Rule(
                        "what the dialects share knows no wire format",
                        independent("io.weilan.link.uplink..", "io.weilan.codec..wire.."),
                        Map.of("link.uplink", uses("codec.mht2011.wire.MessageIds"))),
                new Rule(
                        "only its setup knows which dialect the facade runs",
                        noClasses()
                                .that()
                                .resideInAPackage("io.weilan.link.onboard")
                                .and()
                                .haveNameNotMatching(".*Setup(\\$.*)?")
                                .should()
                                .dependOnClassesThat(describe("are dialects", ArchitectureTest::isADialect)),
                        Map.of("link.onboard", uses("link.mht2011.Mht2011Dialect"))),
                new Rule(
                        "the codec has no sockets or threads",
                        noClasses()
                                .that()
                                .resideInAPackage("io.weilan.codec..")
                                .should()
                                .dependOnClassesThat()
                                .haveNameMatching("java\\.(net\\..*(Socket|URL).*"
                                        + "|nio\\.channels\\..*(Socket|Datagram).*|lang\\.Thread)"),
                        Map.of("codec", "{ java.net.Socket socket; }")),
                new Rule(
                        "core and fence do no I/O and use no lock",
                        noClasses()
                                .that()
                                .resideInAnyPackage(CORE_AND_FENCE)
                                .should()
                                .dependOnClassesThat()
                                .resideInAnyPackage(
                                        "java.net..",
                                        "java.nio.file..",
                                        "java.nio.channels..",
                                        "java.util.concurrent.locks.."),
                        Map.of("fence", "{ java.nio.file.Path file; }")),
                new Rule(
                        "core and fence have no synchronized method",
                        noMethods()
                                .that()
                                .areDeclaredInClassesThat()
                                .resideInAnyPackage(CORE_AND_FENCE)
                                .should()
                                .haveModifier(JavaModifier.SYNCHRONIZED),
                        Map.of("core", "{ synchronized void lock() {} }")),
                new Rule(
                        "the searches use no library",
                        noClasses()
                                .that()
                                .resideInAnyPackage("io.weilan.fence.index..", "io.weilan.fence.plane..")
                                .or()
                                .haveNameMatching(
                                        "io\\.weilan\\.fence\\.(engine\\.(?!CompiledFences).*|Fence(Checker|Monitor))")
                                .should()
                                .dependOnClassesThat()
                                .resideInAnyPackage("org.locationtech..", "net.sf.geographiclib.."),
                        Map.of("fence.engine", "{ org.locationtech.jts.geom.Geometry shape; }")));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theCodeKeepsTheRule(Rule rule) {
        rule.rule().check(CLASSES);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theRuleFailsOnCodeThatBreaksIt(Rule rule, @TempDir Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        for (Map.Entry<String, String> offender : rule.offenders().entrySet()) {
            Path file = Files.createDirectory(folder.resolve(offender.getKey())).resolve("Bad.java");
            String source = "package io.weilan." + offender.getKey() + "; public abstract class Bad ";
            arguments.add(Files.writeString(file, source + offender.getValue()).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        JavaClasses offenders = new ClassFileImporter().importPath(folder);
        assertThatThrownBy(() -> rule.rule().check(offenders))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("(Bad.java:");
    }

    private static ArchRule modules() {
        return layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("io.weilan.core..")
                .layer("codec")
                .definedBy("io.weilan.codec..")
                .layer("fence")
                .definedBy("io.weilan.fence..")
                .layer("link")
                .definedBy("io.weilan.link..")
                .layer("examples")
                .definedBy("io.weilan.cli..", "io.weilan.examples..", "io.weilan.standin..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("codec")
                .mayOnlyAccessLayers("core")
                .whereLayer("fence")
                .mayOnlyAccessLayers("core")
                .whereLayer("link")
                .mayOnlyAccessLayers("core", "codec", "fence");
    }

    /** One cycle is in the API of 0.1.0: the monitor takes a RouteTracker, and a route check takes a FenceSet. */
    private static ArchRule noCycles() {
        return slices().matching("io.weilan.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("io.weilan.fence"), equivalentTo(RouteTracker.class));
    }

    private static ArchRule independent(String packages, String ofPackages) {
        return noClasses()
                .that()
                .resideInAPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ofPackages);
    }

    private static boolean holdsADialect(Slice slice) {
        return slice.stream().anyMatch(ArchitectureTest::isADialect);
    }

    /** Dialects are found by their interface, so a new one needs no line here. */
    private static boolean isADialect(JavaClass type) {
        return type.isAssignableTo(Dialect.class) && !type.getPackageName().equals(Dialect.class.getPackageName());
    }

    private static String uses(String type) {
        return "{ io.weilan." + type + " field; }";
    }
}
