package tribopt.studies.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tribopt.studies.table.rows.Row;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** Finds each known column's place, from the file's headings and the user's hints. */
final class Matching {
    private static final String ABSENT = "none";

    private final Head head;
    private final Hints hints;
    private final List<Column> known;
    private final List<Heading> headings;
    private final List<String> givenNames;
    private final List<String> givenUnits;
    private final Map<Column, String> renamed;
    private final Map<Column, String> namedUnits = new HashMap<>();
    private final Map<Column, List<Integer>> places = new HashMap<>();
    private final Map<Column, Integer> emptyPlaces = new HashMap<>();
    private final Set<Column> absent = new HashSet<>();
    private final Set<Column> inferred = new HashSet<>();

    Matching(Head head, List<Column> known, Hints hints) {
        this.head = head;
        this.hints = hints;
        this.known = known;
        headings = head.headings();
        givenNames = inOrder("columns", hints.columns());
        givenUnits = inOrder("units", hints.units());
        renamed = byName("columns", hints.columns());
        namedUnits.putAll(byName("units", hints.units()));
        renamed.forEach(this::placeByHint);
        Set<Integer> taken = new HashSet<>();
        places.values().forEach(taken::addAll);
        for (Column column : known) {
            if (!renamed.containsKey(column)) {
                placeByName(column, taken);
            }
        }
        // Where two columns share a name, as time and temperature share t, a unit settles it.
        Set<Integer> settled = places.keySet().stream()
                .flatMap(column -> places(column).stream().filter(place -> hasUnitOf(column, place)))
                .collect(Collectors.toSet());
        places.entrySet()
                .removeIf(entry -> !renamed.containsKey(entry.getKey())
                        && entry.getValue().stream()
                                .allMatch(place -> settled.contains(place) && !hasUnitOf(entry.getKey(), place)));
        if (head.numeric().cardinality() == 2 || (places.isEmpty() && givenNames.isEmpty())) {
            known.stream().filter(Column::isKnownByUnit).forEach(this::placeByUnit);
        }
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    boolean isDeclaredAbsent(Column column) {
        return absent.contains(column);
    }

    boolean isInferred(Column column) {
        return inferred.contains(column);
    }

    List<Heading> headings() {
        return headings;
    }

    /** Those of its places among which the user has yet to choose, too. */
    List<Integer> places(Column column) {
        return places.getOrDefault(column, List.of());
    }

    int place(Column column) {
        List<Integer> candidates = places(column);
        if (candidates.size() != 1) {
            throw refusal(Wording.all(candidates.stream().map(this::describe).toList()) + " could each be "
                    + column.name() + "; choose one by its number, as in "
                    + hints.advice("columns", column.name(), "" + number(candidates.get(0))));
        }
        return candidates.get(0);
    }

    Placement placement(Column column) {
        int place = place(column);
        String called = renamed.getOrDefault(column, at(givenNames, place));
        return new Placement(
                column,
                headings.get(place),
                describe(place),
                number(place),
                UnitText.likely(column.measure(), head.typicalSize(place)),
                given(column, place),
                called.startsWith("+")
                        ? '+'
                        : new Heading(called).isNegative() || called.matches("[-−–]\\d.*") ? '-' : ' ',
                !called.isEmpty());
    }

    String describe(int place) {
        String text = headings.get(place).text();
        return "column " + number(place) + (text.isEmpty() ? "" : " (" + Wording.quote(text) + ")");
    }

    int number(int place) {
        return place - head.firstColumn() + 1;
    }

    /** Says what the file has instead, and how to name the columns. */
    BadInputException lack(String what, List<Column> example) {
        Row names = head.nameRow();
        if (names == null && givenNames.isEmpty()) {
            String advice = example.stream().allMatch(Column::isKnownByUnit)
                    ? hints.advice("units", exampleUnits(example))
                    : hints.advice("columns", example.stream().map(Column::name).toList());
            return refusal("the table has no row of names, so nothing shows which column is " + what + "; say what the "
                    + head.numeric().cardinality() + " columns hold, in the file's order, as in " + advice);
        }
        Column first =
                example.stream().filter(column -> !has(column)).findFirst().orElse(example.get(0));
        String advice = "; name the right one as in " + hints.advice("columns", first.name(), "ITS HEADING");
        Integer empty = emptyPlaces.get(first);
        if (empty != null) {
            return refusal(describe(empty) + " is empty" + advice);
        }
        List<String> found = (names == null || !givenNames.isEmpty() ? givenNames : names.cells())
                .stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(20)
                        .map(Wording::quote)
                        .toList();
        return refusal("no column is named " + what + "; "
                + (names == null || !givenNames.isEmpty() ? "the names given are " : "row " + names.number() + " has ")
                + Wording.all(found) + advice);
    }

    /** For columns that stand in that order. */
    private List<String> exampleUnits(List<Column> example) {
        return IntStream.range(0, example.size())
                .mapToObj(index ->
                        UnitText.likely(example.get(index).measure(), head.typicalSize(head.firstColumn() + index)))
                .toList();
    }

    /** The units that the user gives for it. */
    private List<String> given(Column column, int place) {
        List<String> units = new ArrayList<>(new Heading(at(givenNames, place)).units(column));
        units.add(namedUnits.getOrDefault(column, ""));
        units.add(at(givenUnits, place));
        Hints.pairs(hints.units()).forEach((name, unit) -> {
            if (columnsCalled("units", name).isEmpty() && headings.get(place).isCalled(name)) {
                units.add(unit);
            }
        });
        units.removeIf(unit -> unit.isEmpty() || (unit.equals("-") && column.measure() != Measure.NUMBER));
        return units;
    }

    private String at(List<String> words, int place) {
        int index = words.isEmpty() ? -1 : number(place) - 1;
        return index >= 0 && index < words.size() ? words.get(index) : "";
    }

    boolean hasUnitOf(Column column, int place) {
        return given(column, place).stream().anyMatch(unit -> UnitText.parseGiven(unit, column.measure())
                        .isPresent())
                || headings.get(place).units(column).stream()
                        .anyMatch(unit -> UnitText.parse(unit, column.measure()).isPresent());
    }

    /** By the very text of a heading if any has it, and otherwise by its words or its number. */
    private void placeByHint(Column column, String called) {
        if (called.equalsIgnoreCase(ABSENT)) {
            absent.add(column);
            return;
        }
        String unsigned = called.replaceFirst("^[-+−–]\\s*+", "");
        List<IntPredicate> tests = List.of(
                place -> headings.get(place).text().equals(unsigned) && !unsigned.matches("\\d*+"),
                place -> headings.get(place).isCalled(called) || unsigned.equals("" + number(place)));
        for (IntPredicate test : tests) {
            List<Integer> found =
                    IntStream.range(0, headings.size()).filter(test).boxed().toList();
            if (!found.isEmpty()) {
                places.put(column, found);
                return;
            }
        }
        throw lack(Wording.quote(called), List.of(column));
    }

    private void placeByName(Column column, Set<Integer> taken) {
        List<Integer> best = new ArrayList<>();
        int bestScore = 1;
        for (int place = 0; place < headings.size(); place++) {
            Heading heading = givenNames.isEmpty() ? headings.get(place) : new Heading(at(givenNames, place));
            int match = taken.contains(place) ? Heading.NO_MATCH : heading.match(column);
            if (match == Heading.NO_MATCH) {
                continue;
            }
            if (head.isEmpty(place)) {
                emptyPlaces.put(column, place);
                continue;
            }
            boolean suits = hasUnitOf(column, place);
            // T [°C] is no time, and P [N] no pressure.
            boolean isOther = match == Heading.BY_LETTER
                    && !suits
                    && heading.units(column).stream().anyMatch(unit -> !unit.equals(heading.text()));
            boolean isPlain = heading.logarithm().isEmpty() && !heading.isFunction();
            int score = isOther ? 0 : isPlain ? 1 + match + (suits ? Heading.BY_NAME : 0) : 1;
            if (score > bestScore) {
                best.clear();
                bestScore = score;
            }
            if (score == bestScore) {
                best.add(place);
            }
        }
        if (!best.isEmpty()) {
            places.put(column, best);
        }
    }

    private void placeByUnit(Column column) {
        List<Integer> found = head.numeric().stream()
                .filter(place -> places.values().stream().noneMatch(taken -> taken.contains(place)))
                .filter(place -> !namedUnits.containsKey(column) && hasUnitOf(column, place))
                .boxed()
                .toList();
        if (!has(column) && !absent.contains(column) && found.size() == 1) {
            places.put(column, found);
            inferred.add(column);
        }
    }

    /** The entries of a hint that has one for each column; none for a hint that goes by name. */
    private List<String> inOrder(String key, List<String> entries) {
        long named = entries.stream().filter(entry -> entry.contains("=")).count();
        if (named > 0 && named < entries.size()) {
            throw refusal(key + " mixes entries in the file's order with entries by name; use one kind");
        }
        int columns = headings.size() - head.firstColumn();
        if (named == 0 && entries.size() > columns) {
            throw refusal(key + " has " + Wording.count(entries.size(), "value") + ", but the table has only "
                    + Wording.count(columns, "column"));
        }
        return named > 0 ? List.of() : entries.stream().map(String::strip).toList();
    }

    /** A unit may also go by a heading of the file. */
    private Map<Column, String> byName(String key, List<String> entries) {
        Map<Column, String> values = new LinkedHashMap<>();
        Hints.pairs(entries).forEach((name, value) -> {
            List<Column> called = columnsCalled(key, name);
            if (called.isEmpty()
                    && !(key.equals("units") && headings.stream().anyMatch(heading -> heading.isCalled(name)))) {
                throw refusal(key + " speaks of " + Wording.quote(name) + ", which is not used here; "
                        + Wording.suggest(name, known.stream().map(Column::name).toList()));
            }
            for (Column column : called) {
                if (called.size() == 1 || !values.containsKey(column)) {
                    values.put(column, value);
                }
            }
        });
        return values;
    }

    /** A unit for "load" is one for load_x, load_y and load_z. */
    private List<Column> columnsCalled(String key, String name) {
        Heading heading = new Heading(name);
        Stream<Column> named = known.stream()
                .filter(column -> heading.match(column) > Heading.NO_MATCH && !heading.isNegative())
                .limit(1);
        Stream<Column> axes = known.stream()
                .filter(column ->
                        key.equals("units") && column.name().matches(Pattern.quote(Heading.key(name)) + "_[xyz]"));
        return Stream.concat(named, axes).toList();
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(head.source().name() + ": " + reason);
    }
}
