package tribopt.optimize;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final String ROOT = "tribopt.optimize";
    private static final JavaClasses MODULE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);
    /** From the bottom up. A package may import those of lower layers only. */
    private static final List<List<String>> LAYERS = List.of(
            List.of(ROOT),
            internal("numeric", "checkpoint"),
            internal("space", "ranking"),
            internal("evaluation"),
            internal("evolution", "local"),
            internal("verify"),
            internal("rounds"),
            internal("islands", "survey"),
            List.of(ROOT + ".methods"),
            List.of(ROOT + ".facade"));

    @Test
    void everyPackageHasALayer() {
        assertThat(MODULE.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(from(0).toList());
    }

    @Test
    void importsRunDownwards() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            for (String own : LAYERS.get(layer)) {
                String[] forbidden =
                        from(layer).filter(name -> !name.equals(own)).toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(MODULE);
            }
        }
    }

    @Test
    void theFacadeUsesOnlyWhatCallersMay() {
        noClasses()
                .that()
                .resideInAPackage("..facade")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tribopt..internal..")
                .check(MODULE);
    }

    @Test
    void onlyTheEvolutionPackageKnowsJenetics() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..evolution")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.jenetics..")
                .check(MODULE);
    }

    private static Stream<String> from(int layer) {
        return LAYERS.stream().skip(layer).flatMap(List::stream);
    }

    private static List<String> internal(String... names) {
        return Stream.of(names).map(name -> ROOT + ".methods.internal." + name).toList();
    }
}
