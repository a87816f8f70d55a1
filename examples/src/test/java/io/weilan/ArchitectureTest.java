package io.weilan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The direction of dependencies, as docs/architecture.md draws it. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.weilan");

    @Test
    void modulesDependOnlyTowardTheCore() {
        layeredArchitecture()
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
                .mayOnlyAccessLayers("core", "codec", "fence")
                .check(CLASSES);
    }

    @Test
    void thePartsOfTheEngineAndOfTheLinkFormNoCycle() {
        slices().matching("io.weilan.fence.(*)..").should().beFreeOfCycles().check(CLASSES);
        slices().matching("io.weilan.link.(mqtt|journal|fencestore|uplink|mht2011|onboard)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theCodecHasNoSocketsOrThreads() {
        noClasses()
                .that()
                .resideInAPackage("io.weilan.codec..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(net\\..*(Socket|URL).*|nio\\.channels\\..*(Socket|Datagram).*|lang\\.Thread)")
                .check(CLASSES);
    }

    @Test
    void coreAndFenceDoNoIoAndTakeNoLocks() {
        String[] packages = {"io.weilan.core..", "io.weilan.fence.."};
        noClasses()
                .that()
                .resideInAnyPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.net..", "java.nio.file..", "java.nio.channels..", "java.util.concurrent.locks..")
                .check(CLASSES);
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(packages)
                .should()
                .haveModifier(JavaModifier.SYNCHRONIZED)
                .check(CLASSES);
    }

    @Test
    void theSearchesUseNoLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage("io.weilan.fence.index..", "io.weilan.fence.plane..")
                .or()
                .haveNameMatching("io\\.weilan\\.fence\\.(engine\\.(?!CompiledFences).*|Fence(Checker|Monitor))")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.locationtech..", "net.sf.geographiclib..")
                .check(CLASSES);
    }
}
