package tribopt.studies.model;

import java.util.List;
import tribopt.studies.text.Wording;

/** A condition among the keys of one table, checked once as the study is read. */
@FunctionalInterface
public interface Rule {
    /**
     * A rule may also throw {@link tribopt.studies.text.BadInputException}, whose messages are shown as they are.
     *
     * @param table with each variable at its start or in the middle of its range
     */
    void check(Values table, Complaints complaints);

    /** Takes what a rule finds. */
    interface Complaints {
        void refuse(Key key, String reason);

        void warn(Key key, String warning);
    }

    static Rule exactlyOneOf(Key first, Key second) {
        return (table, complaints) -> {
            if (table.has(first) == table.has(second)) {
                complaints.refuse(
                        table.has(first) ? second : first,
                        "give either " + first.name() + " or " + second.name()
                                + (table.has(first) ? ", not both" : ""));
            }
        };
    }

    static Rule together(Key... keys) {
        List<Key> group = List.of(keys);
        return (table, complaints) -> {
            if (group.stream().anyMatch(table::has)) {
                String names = Wording.all(group.stream().map(Key::name).toList());
                group.stream()
                        .filter(key -> !table.has(key))
                        .forEach(key -> complaints.refuse(key, "missing; " + names + " go together"));
            }
        };
    }

    static Rule sameLength(Key first, Key second) {
        return (table, complaints) -> {
            if (table.size(first) != table.size(second)) {
                complaints.refuse(
                        second,
                        "has " + Wording.count(table.size(second), "value") + ", but " + first.name() + " has "
                                + table.size(first) + "; give one for each");
            }
        };
    }
}
