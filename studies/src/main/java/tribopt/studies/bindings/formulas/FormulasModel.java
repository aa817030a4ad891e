package tribopt.studies.bindings.formulas;

import com.google.auto.service.AutoService;
import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.History;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;

/** A model with no keys and nothing to solve: its variables are {@code [parameters]}, and its results {@code [outputs]}. */
@AutoService(Model.class)
public final class FormulasModel implements Model, Workspace {
    private static final Key DESIGN = Key.table("design", "nothing");

    @Override
    public String name() {
        return "formulas";
    }

    @Override
    public String summary() {
        return "any part that your own formulas describe, such as a spring from a handbook";
    }

    @Override
    public Key design() {
        return DESIGN;
    }

    @Override
    public List<Output> outputs() {
        return List.of();
    }

    @Override
    public List<Cause> causes() {
        return List.of();
    }

    @Override
    public String starterGoal() {
        return """
                [parameters]  # constants, ranges, choices or formulas, under names of your own: here a cantilever
                load = "2 kN"
                span = "400 mm"
                modulus = "210 GPa"
                density = "7850 kg/m3"
                width = { min = "10 mm", max = "60 mm", start = "30 mm" }
                height = { min = "10 mm", max = "80 mm", start = "50 mm" }
                second_moment = "= width * height^3 / 12"

                [outputs]  # each is a formula, and its unit follows from it
                mass = "= density * span * width * height"
                stress = "= load * span * (height / 2) / second_moment"
                deflection = "= load * span^3 / (3 * modulus * second_moment)"
                aspect = "= height / width"

                [goal]
                minimize = ["mass"]

                [goal.limits]
                stress = { max = "160 MPa" }
                deflection = { max = "1 mm" }
                aspect = { max = 3 }
                """;
    }

    @Override
    public double roughSeconds(Values design) {
        return 2e-6;
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return this;
    }

    @Override
    public void solve(Values design, Accuracy accuracy, Answer answer) {}

    @Override
    public void explain(Values design, Answer answer, Notes notes) {}

    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        history.columns(List.of());
    }
}
