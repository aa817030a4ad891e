package tribopt.studies.design;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.InvalidValueException;
import tribopt.optimize.Dimension;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.text.BadInputException;
import tribopt.studies.toml.Node;

/** Checks the rules among the keys of each table: at once, or where it has formulas, when all that they use is read. */
final class RuleChecker {
    /** @param condition under which a design has the table */
    private record Check(List<Rule> rules, Setting.Table table, String path, Dimension.Condition condition) {}

    private final Complaints complaints;
    private final Openings openings;
    private final List<Check> postponed = new ArrayList<>();

    RuleChecker(Complaints complaints, Openings openings) {
        this.complaints = complaints;
        this.openings = openings;
    }

    void check(List<Rule> rules, Setting.Table table, String path) {
        Check check = new Check(rules, table, path, openings.condition);
        if (hasFormulas(table)) {
            postponed.add(check);
        } else {
            run(check, new Design(table, Setting.Table.EMPTY, openings));
        }
    }

    void checkPostponed(Design design) {
        postponed.forEach(check -> run(check, design));
    }

    private static boolean hasFormulas(Setting setting) {
        return (setting instanceof Setting.Numeric numeric && numeric.derived() != null)
                || setting.inner().stream().anyMatch(RuleChecker::hasFormulas);
    }

    private void run(Check check, Design design) {
        Node.Table table = (Node.Table) check.table.node();
        Rule.Complaints sink = new Rule.Complaints() {
            @Override
            public void refuse(Key key, String reason) {
                complaints.refuse(
                        table.entries().getOrDefault(key.name(), table),
                        Complaints.join(check.path, key.name()),
                        reason);
            }

            @Override
            public void warn(Key key, String warning) {
                complaints.warn(
                        table.entries().getOrDefault(key.name(), table),
                        Complaints.join(check.path, key.name()),
                        warning);
            }
        };
        for (double[] point : points(check, design)) {
            for (Rule rule : check.rules) {
                try {
                    rule.check(design.position(point).view(check.table), sink);
                } catch (BadInputException refusal) {
                    refusal.faults().forEach(reason -> complaints.refuse(table, check.path, reason));
                } catch (InvalidValueException noValue) {
                    // A formula has no value at this one point, which is a fault of that design and not of the study.
                }
            }
        }
    }

    /** The start, and the same with each other option of a choice among files, so that all are read before a run. */
    private static List<double[]> points(Check check, Design design) {
        double[] start = design.startPoint();
        Dimension.Condition condition = check.condition;
        while (condition.choice() >= 0) {
            start[condition.choice()] = condition.option();
            condition = design.variables().get(condition.choice()).dimension().condition();
        }
        List<double[]> points = new ArrayList<>();
        points.add(start);
        for (Setting setting : check.table.inner()) {
            if (setting instanceof Setting.Choice choice && choice.inner().get(0) instanceof Setting.File) {
                for (int option = 1; option < choice.inner().size(); option++) {
                    double[] point = start.clone();
                    point[choice.variable()] = option;
                    points.add(point);
                }
            }
        }
        return points;
    }
}
