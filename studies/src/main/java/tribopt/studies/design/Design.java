package tribopt.studies.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import tribopt.optimize.Dimension;
import tribopt.optimize.Space;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Key;
import tribopt.studies.model.Values;
import tribopt.studies.outline.OutlineEncoding;
import tribopt.studies.toml.Node;

/** All the designs that a study describes, each one a point of its space. */
public final class Design {
    /**
     * What reading a design needs to know from outside it.
     *
     * @param levels how many values a sweep gives a range without a step; 0 for the default
     * @param files opens a file that the design names, of at most that many megabytes
     */
    public record Options(boolean isSweep, int levels, BiFunction<String, Integer, Attachment> files) {}

    /** Loops that are left free, and the radius of their sphere. */
    public record FreeOutline(OutlineEncoding encoding, Field radius) {}

    /** The most values of one variable, and the most designs of a sweep. */
    public static final int MOST_LEVELS = NumberReader.MOST_LEVELS;

    private final Setting root;
    private final Setting.Table parameters;
    private final List<Variable> variables;
    private final List<String> tolerances;
    private final List<Derived> derived;
    private final List<Setting.FreeLoops> outlines;
    private final Space space;
    /** For each formula, its own field and those that it uses. */
    private final Field[] derivedFields;

    private final Field[][] inputs;

    Design(Setting root, Setting.Table parameters, Openings openings) {
        this.root = root;
        this.parameters = parameters;
        variables = openings.variables();
        tolerances = openings.tolerances();
        derived = openings.derived();
        outlines = openings.outlines();
        space = new Space(variables.stream().map(Variable::dimension).toList());
        derivedFields = derived.stream().map(formula -> field(formula.path())).toArray(Field[]::new);
        inputs = derived.stream()
                .map(formula -> formula.formula().inputs().stream()
                        .map(symbol -> field(symbol.name()))
                        .toArray(Field[]::new))
                .toArray(Field[][]::new);
    }

    /** Empty after complaints. */
    public static Optional<Design> read(
            Key declaration, Node node, Node.Table parameters, Options options, Complaints complaints) {
        return new DesignReader(declaration, complaints, options).read(node, parameters);
    }

    /** One for each dimension of the space. */
    public List<Variable> variables() {
        return variables;
    }

    public int toleranceCount() {
        return tolerances.size();
    }

    /** A field for each name among the values with a tolerance. */
    public List<Field> scatteredFields() {
        return tolerances.stream().distinct().map(this::field).toList();
    }

    public Space space() {
        return space;
    }

    /** Each variable at its start, or else in the middle, at its first option, with all cells filled, or as the widest cap. */
    public double[] startPoint() {
        double[] point = new double[space.width()];
        for (int index = 0; index < variables.size(); index++) {
            Variable variable = variables.get(index);
            if (!Double.isNaN(variable.start())) {
                point[index] = variable.start();
            } else if (variable.range() != null) {
                point[index] = variable.range().middle();
            } else if (variable.dimension() instanceof Dimension.Cells grid) {
                for (int cell = 0; cell < grid.bands() * grid.sectors(); cell++) {
                    space.fill(point, index, cell, true);
                }
            }
        }
        outlines.forEach(outline -> outline.encoding().start(point));
        return point;
    }

    /** The loops that are left free; in each option of a choice there may be some. */
    public List<FreeOutline> freeOutlines() {
        return outlines.stream()
                .map(outline -> new FreeOutline(outline.encoding(), field(outline.radius())))
                .toList();
    }

    public Values at(double[] point) {
        return position(point).values();
    }

    public Position position(double[] point) {
        return new Position(this, point, null);
    }

    /** Whether any fixed number or parameter has that SI value, to within a share of it. */
    public boolean gives(double si, double share) {
        return gives(root, si, share) || gives(parameters, si, share);
    }

    private static boolean gives(Setting setting, double si, double share) {
        return setting instanceof Setting.Numeric numeric
                ? numeric.range() == null && Math.abs(numeric.si() - si) <= share * Math.abs(si)
                : setting.inner().stream().anyMatch(inner -> gives(inner, si, share));
    }

    /** The reasons for which formulas may leave a design without outputs. */
    public List<Cause> causes() {
        return derived.stream().map(Derived::cause).distinct().toList();
    }

    public Field field(String path) {
        return new Field(path, isParameter(path) ? parameters : root, this);
    }

    /** A field for each parameter, in the order of the file. */
    public List<Field> parameterFields() {
        return parameters.node() instanceof Node.Table table
                ? table.entries().keySet().stream().map(this::field).toList()
                : List.of();
    }

    /** A field for each name among the variables. */
    public List<Field> variableFields() {
        return variables.stream()
                .map(Variable::name)
                .distinct()
                .map(this::field)
                .toList();
    }

    /** A variable's name, with its option where another variable has the same name: "layout.to (pads)". */
    public String distinctName(int index) {
        Variable variable = variables.get(index);
        Dimension.Condition condition = variable.dimension().condition();
        boolean isShared = variables.stream()
                        .filter(other -> other.name().equals(variable.name()))
                        .count()
                > 1;
        return isShared && condition.choice() >= 0
                ? variable.name() + " ("
                        + variables.get(condition.choice()).labels().get(condition.option()) + ")"
                : variable.name();
    }

    /** A phrase for each variable of that design that sits on an end of its range. */
    public List<String> atRangeEnds(double[] point) {
        List<String> phrases = new ArrayList<>();
        for (int index = 0; index < variables.size(); index++) {
            Range range = variables.get(index).range();
            String name = variables.get(index).name();
            if (range != null
                    && space.isActive(point, index)
                    && range.end(point[index]) != 0
                    && !Double.isNaN(field(name).number(point))) {
                phrases.add(name + " is at its " + (range.end(point[index]) < 0 ? "min" : "max") + " ("
                        + range.unit().show(range.si(point[index])) + ")");
            }
        }
        return phrases;
    }

    /** The TOML of that one design, with its tolerances kept and its files under the names that {@code paths} gives. */
    public Node filledIn(double[] point, Function<Attachment, String> paths) {
        return new Filler(position(point), paths).fill(root);
    }

    /** The same of {@code [parameters]}. Formulas stay as they are, here and in the design. */
    public Node.Table parametersFilledIn(double[] point) {
        return new Filler(position(point), Attachment::name).parameters(parameters);
    }

    /** Each value under its path, in a form that does not depend on how the file is laid out. */
    public Map<String, String> fingerprint() {
        return new Fingerprint(variables).of(root, parameters);
    }

    Setting root() {
        return root;
    }

    boolean isParameter(String name) {
        return parameters.indexOf(name) >= 0;
    }

    List<Derived> derived() {
        return derived;
    }

    Field[] inputsOf(Derived formula) {
        return inputs[formula.index()];
    }

    /** Whether that design takes the options in which the formula stands. */
    boolean isUsed(Derived formula, Position position) {
        return derivedFields[formula.index()].taken(position) instanceof Setting.Numeric numeric
                && numeric.derived() != null
                && numeric.derived().index() == formula.index();
    }
}
