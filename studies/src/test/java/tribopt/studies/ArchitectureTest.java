package tribopt.studies;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("tribopt");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("tribopt.(**)").should().beFreeOfCycles().check(PROGRAM);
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
