package tribopt.studies;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("tribopt");

    /** A solver uses its internal packages, and those use the design's records beside it: such a package counts as two. */
    @Test
    void packagesHaveNoCycles() {
        SliceAssignment packages = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName();
                return usesItsInternals(type) ? SliceIdentifier.of(name, "entry points") : SliceIdentifier.of(name);
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(packages).should().beFreeOfCycles().check(PROGRAM);
    }

    private static boolean usesItsInternals(JavaClass type) {
        return type.getPackageName().startsWith("tribopt.engine")
                && (type.getEnclosingClass()
                                .filter(ArchitectureTest::usesItsInternals)
                                .isPresent()
                        || type.getTransitiveDependenciesFromSelf().stream().anyMatch(use -> use.getTargetClass()
                                .getPackageName()
                                .startsWith(type.getPackageName() + ".internal")));
    }

    @Test
    void theEngineHasNoFilesOrThreads() {
        noClasses()
                .that()
                .resideInAPackage("tribopt.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.util.concurrent", "java.sql..")
                .check(PROGRAM);
    }

    @Test
    void onlyTheClusterPackageKnowsSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tribopt.studies.cluster")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "scala..")
                .check(PROGRAM);
    }

    @Test
    void readingSearchingAndStoringKnowNoModel() {
        noClasses()
                .that()
                .resideInAnyPackage("..toml", "..design", "..study", "..store", "..run", "..cluster", "..present")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tribopt.studies.bindings..", "tribopt.engine.*")
                .check(PROGRAM);
    }
}
