package tribopt.studies;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;

class EngineArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("tribopt");

    /** Each may use those before it. */
    private static final List<String> JOINT_LAYERS =
            List.of("mesh", "outline", "simd", "creep", "contact", "stepping", "service");

    @ParameterizedTest
    @ValueSource(strings = {"engine.joint", "engine.bearing", "engine.coupling", "optimize"})
    void internalPackagesServeOnlyTheirOwner(String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage("tribopt." + owner + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tribopt." + owner + "..internal..")
                .check(PROGRAM);
    }

    @Test
    void theJointsImportsRunOneWay() {
        for (int layer = 1; layer < JOINT_LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(JOINT_LAYERS.subList(0, layer).stream()
                            .map(EngineArchitectureTest::inJoint)
                            .toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(inJoint(JOINT_LAYERS.get(layer)))
                    .allowEmptyShould(true)
                    .check(PROGRAM);
        }
        classes()
                .that()
                .resideInAPackage("tribopt.engine.joint.internal..")
                .should()
                .resideInAnyPackage(JOINT_LAYERS.stream()
                        .map(EngineArchitectureTest::inJoint)
                        .toArray(String[]::new))
                .check(PROGRAM);
    }

    /** The entry points use the internal packages, and those use the design's records. */
    @Test
    void theJointsInternalsKnowNoEntryPoint() {
        noClasses()
                .that()
                .resideInAPackage("tribopt.engine.joint.internal..")
                .should()
                .dependOnClassesThat(belongToAnyOf(JointSolver.class, JointResult.class, InsertPart.class))
                .check(PROGRAM);
    }

    private static String inJoint(String layer) {
        return "tribopt.engine.joint.internal." + layer;
    }
}
