package tribopt.studies.design;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Dimension;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.units.Numbers;

/** Lists what a design means, so that two files can be compared whatever their comments, order and spelling. */
final class Fingerprint {
    private final List<Variable> variables;
    private final Map<String, String> values = new LinkedHashMap<>();

    Fingerprint(List<Variable> variables) {
        this.variables = variables;
    }

    Map<String, String> of(Setting root, Setting.Table parameters) {
        add("parameters", parameters, null);
        add("", root, null);
        return values;
    }

    private void add(String path, Setting setting, @Nullable Form form) {
        if (setting instanceof Setting.Numeric numeric) {
            values.put(
                    path,
                    describe(
                            numeric,
                            form instanceof Form.Numeric kind ? kind.measure().siSymbol() : ""));
        } else if (setting instanceof Setting.Word word) {
            values.put(path, word.text());
        } else if (setting instanceof Setting.File file) {
            values.put(path, "a file with SHA-256 " + digest(file.attachment().content()));
        } else if (setting instanceof Setting.FreeLoops free) {
            values.put(path, free.encoding().rules().describe());
        } else if (setting instanceof Setting.Cells cells) {
            values.put(
                    path, cells.isFixed() ? String.join("/", cells.rows()) : describe(variables.get(cells.variable())));
        }
        for (int index = 0; index < setting.inner().size(); index++) {
            Setting inner = setting.inner().get(index);
            if (setting instanceof Setting.Table table) {
                Key key = table.keys().get(index);
                add(Complaints.join(path, key.name()), inner, key.form());
            } else if (setting instanceof Setting.Choice) {
                add(Complaints.join(path, "choices." + index), inner, form);
            } else {
                add(path + "." + index, inner, form instanceof Form.Series series ? series.item() : null);
            }
        }
    }

    private String describe(Setting.Numeric numeric, String siSymbol) {
        Derived derived = numeric.derived();
        String value = derived != null
                ? derived.formula().fingerprint()
                : numeric.range() == null
                        ? Numbers.rounded(numeric.si(), 14) + " " + siSymbol
                        : describe(variables.get(numeric.variable()));
        return (value.strip() + " " + (numeric.tolerance() == null ? "" : numeric.tolerance())).strip();
    }

    private static String describe(Variable variable) {
        if (variable.dimension() instanceof Dimension.Cells grid) {
            return grid.bands() + " by " + grid.sectors() + " free cells" + (grid.mirrorX() ? ", mirrored in x" : "")
                    + (grid.mirrorY() ? ", mirrored in y" : "");
        }
        Range range = Objects.requireNonNull(variable.range());
        return range
                + (variable.dimension() instanceof Dimension.Real real
                        ? ", " + real.levels() + " levels in a sweep"
                        : "")
                + (Double.isNaN(variable.start()) ? "" : ", starting at " + range.quantity(variable.start()));
    }

    private static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 12);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
