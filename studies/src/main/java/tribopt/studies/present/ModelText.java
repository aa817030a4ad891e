package tribopt.studies.present;

import java.util.ArrayList;
import java.util.List;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** What {@code tribopt models} prints. */
public final class ModelText {
    private ModelText() {}

    public static String list(List<Model> models) {
        TextTable table = new TextTable();
        models.forEach(model -> table.add(model.name(), model.summary()));
        return table.toString();
    }

    public static String describe(Model model) {
        if (model.outputs().isEmpty()) {
            return model.name() + ": " + model.summary() + "\n\nKeys\n  those that you name under [parameters]\n\n"
                    + "Outputs\n  the formulas that you name under [outputs]\n\n`tribopt new " + model.name()
                    + "` prints an example.\n";
        }
        TextTable keys = new TextTable();
        model.design().innerKeys().forEach(key -> add(key, "", keys));
        TextTable outputs = new TextTable();
        for (Output output : model.outputs()) {
            String needs = output.needs().isEmpty() ? "" : " (with " + Wording.all(output.needs()) + ")";
            outputs.add(output.name(), output.symbol(), output.meaning() + needs);
        }
        model.parts().ifPresent(parts -> parts.outputs()
                .forEach(output -> outputs.add(
                        "NAME." + output.name(),
                        output.symbol(),
                        model.outputs().contains(output)
                                ? "the same, of the " + parts.list().name() + " with that name"
                                : output.meaning())));
        return model.name() + ": " + model.summary() + "\n\nKeys under [design]; any unit of the same kind will do\n"
                + keys + "\nOutputs\n" + outputs;
    }

    private static void add(Key key, String prefix, TextTable table) {
        Form form = key.form() instanceof Form.Series series ? series.item() : key.form();
        List<String> remarks = new ArrayList<>();
        Unit unit = form instanceof Form.Numeric numeric ? numeric.measure().usualUnit() : Unit.ONE;
        if (key.form() instanceof Form.Series series) {
            remarks.add(
                    "a list of " + (series.fewest() == series.most() ? "" : "up to ") + Wording.whole(series.most()));
        }
        if (form instanceof Form.Numeric numeric) {
            remarks.add(((numeric.isWhole() ? "whole, " : "") + numeric.bounds().describe(unit)).strip());
        } else if (form instanceof Form.Word word) {
            remarks.add(Wording.either(word.options()));
        }
        if (key.usage() != null) {
            remarks.add(key.usage().describe());
        }
        if (key.requirement() != null) {
            remarks.add("needed " + key.requirement().describe());
        }
        if (key.fallback() != null) {
            remarks.add("default "
                    + (key.fallback() instanceof Double si ? Numbers.rounded(unit.fromSi(si), 6) : key.fallback()));
        } else if (key.isOptional() && key.requirement() == null) {
            remarks.add("optional");
        }
        remarks.removeIf(String::isEmpty);
        table.add(
                prefix + key.name(),
                unit.symbol(),
                key.meaning() + (remarks.isEmpty() ? "" : " (" + String.join("; ", remarks) + ")"));
        String inner = prefix + key.name() + (key.form() instanceof Form.Series ? ".N." : ".");
        key.innerKeys().forEach(innerKey -> add(innerKey, inner, table));
    }
}
