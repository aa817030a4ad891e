package tribopt.studies.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.engine.Accuracy;
import tribopt.studies.Cli;
import tribopt.studies.model.Model;
import tribopt.studies.model.OmittedEffect;
import tribopt.studies.run.Runs;

class WinnerCheckTest {
    private static final String STEEL_BALL =
            """
            model = "ball-lune"
            [goal.limits]
            peak_pressure = { max = "1 GPa" }
            [design]
            shape = "sphere"
            ball_radius = "5 mm"
            lune_radius = "6 mm"
            modulus = "210 GPa"
            poisson = 0.3
            force = "300 N"
            """;

    @Test
    void aDisagreementBeyondTheToleranceIsNamedWithBothFigures() throws ReflectiveOperationException {
        Study study = Study.read(Cli.CASES.resolve("joint-pads.toml"), List.of());
        Evaluation plain = Evaluation.of(study, study.onlyDesign(), Accuracy.STANDARD);
        Evaluation fine = Evaluation.of(study, study.onlyDesign(), Accuracy.FINE);
        double error = Math.abs(plain.value("peak_pressure") - fine.value("peak_pressure"));

        assertThat(warnings(declaring(study, "tolerance", 0.9 * error))).anySatisfy(warning -> assertThat(warning)
                .containsPattern("disagree.*peak_pressure is .* MPa against .* MPa"));
        assertThat(warnings(declaring(study, "tolerance", 1.1 * error)))
                .noneMatch(warning -> warning.contains("peak_pressure"));
    }

    /** Hertz's pressure goes with the cube root of the force, and with the modulus to the power 2/3. */
    @Test
    void anOmittedEffectIsNamedIfItBreaksALimitByMoreThanOnePercent() throws ReflectiveOperationException {
        Study loose = Study.read(new StudySource("a.toml", STEEL_BALL, List.of(), Map.of()));
        double pressure =
                Evaluation.of(loose, loose.onlyDesign(), Accuracy.FINE).value("peak_pressure");
        Study study = Study.read(new StudySource(
                "a.toml",
                STEEL_BALL,
                List.of("goal.limits.peak_pressure.max=" + pressure * (1 + 1e-9) + " Pa"),
                Map.of()));
        OmittedEffect shock = new OmittedEffect("shock", "force", "\"2400 N\"");
        OmittedEffect drag = new OmittedEffect("drag", "force", "\"307 N\"");
        OmittedEffect cold = new OmittedEffect("cold", "modulus", "\"212 GPa\"");

        assertThat(warnings(declaring(study, "omittedEffects", List.of(drag)))).isEmpty();
        assertThat(warnings(declaring(study, "omittedEffects", List.of(shock, cold))))
                .singleElement()
                .asString()
                .contains("leaves out shock.", "limit on peak_pressure", "by 100%", "Set force = \"2400 N\"");
        assertThat(warnings(declaring(study, "omittedEffects", List.of(drag, cold))))
                .singleElement()
                .asString()
                .contains("leaves out drag and cold.", "by 1.4%");
    }

    @Test
    void theIdealJointsWinnerIsWarnedInTheSummaryTheStatusAndTheReport(@TempDir Path run) {
        // Next to one of the study's winners, so that the test does not depend on where a short search ends.
        String layout =
                "layout={kind='staggered', count=2, from='12.04 deg', split='27.24 deg', to='55 deg', area='1185 mm2', taper=2.9, phase='90 deg'}";
        Cli summary = Runs.run(
                Cli.EXAMPLES.resolve("lowest-friction.toml"),
                run,
                "--set",
                layout,
                "--set",
                "clearance={min='10.9 um', max='11 um'}",
                "--set",
                "goal.limits={peak_pressure={max='64 MPa'}}",
                "--evaluations",
                10);

        String warning =
                "leaves out friction in the balance\\. .*limit on peak_pressure .*MPa.*Set friction.in_balance = true";
        assertThat(summary.status()).as(summary.err()).isZero();
        assertThat(summary.err()).containsPattern(warning);
        assertThat(Cli.run("status", run, "--json").json().get("warnings").toString())
                .containsPattern(warning);
        assertThat(Cli.read(run.resolve("report.html"))).containsPattern(warning);
    }

    private static List<String> warnings(Study study) {
        return WinnerCheck.evaluate(study, study.onlyDesign()).warnings();
    }

    /** The study, with a model of which one method gives another answer. */
    private static Study declaring(Study study, String methodName, Object answer) throws ReflectiveOperationException {
        Object model = Proxy.newProxyInstance(
                Model.class.getClassLoader(),
                new Class<?>[] {Model.class},
                (proxy, method, arguments) ->
                        method.getName().equals(methodName) ? answer : method.invoke(study.model(), arguments));
        List<Object> values = new ArrayList<>();
        for (RecordComponent component : Study.class.getRecordComponents()) {
            values.add(
                    component.getType() == Model.class
                            ? model
                            : component.getAccessor().invoke(study));
        }
        Class<?>[] types = Stream.of(Study.class.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        return Study.class.getConstructor(types).newInstance(values.toArray());
    }
}
