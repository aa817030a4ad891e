package tribopt.studies.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Finds each known column's place and unit, from the file's headings and the user's hints. */
final class Matching {
    private static final String ABSENT = "none";

    private final Head head;
    private final Hints hints;
    private final List<Column> known;
    private final List<Heading> headings;
    private final List<String> givenNames;
    private final List<String> givenUnits;
    private final Map<Column, String> namedUnits = new HashMap<>();
    private final Map<Column, List<Integer>> places = new HashMap<>();
    private final Set<Column> absent = new HashSet<>();
    private final Set<Column> inferred = new HashSet<>();

    Matching(Head head, List<Column> known, Hints hints) {
        this.head = head;
        this.hints = hints;
        this.known = known;
        headings = head.headings();
        givenNames = inOrder("columns", hints.columns());
        givenUnits = inOrder("units", hints.units());
        namedUnits.putAll(byName("units", hints.units()));
        Map<Column, String> renamed = byName("columns", hints.columns());
        renamed.forEach(this::placeByHint);
        Set<Integer> taken = new HashSet<>();
        places.values().forEach(taken::addAll);
        for (Column column : known) {
            if (!renamed.containsKey(column)) {
                placeByName(column, taken);
            }
        }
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

    int place(Column column) {
        List<Integer> candidates = places.getOrDefault(column, List.of());
        if (candidates.size() != 1) {
            throw refusal(Wording.all(candidates.stream().map(this::describe).toList()) + " could each be "
                    + column.name() + "; choose one by its number, as in "
                    + hints.advice("columns", column.name(), "" + number(candidates.get(0))));
        }
        return candidates.get(0);
    }

    String describe(int place) {
        String text = headings.get(place).text();
        return "column " + number(place) + (text.isEmpty() ? "" : " (" + Wording.quote(text) + ")");
    }

    /** Null where neither the file nor the user gives one. */
    @Nullable
    Unit unit(Column column) {
        int place = place(column);
        List<String> written = headings.get(place).units(column);
        List<String> given = given(column, place);
        List<Unit> units = new ArrayList<>();
        given.forEach(symbol -> units.add(require(symbol, column, place, "")));
        written.forEach(symbol -> Heading.unit(symbol, column.measure()).ifPresent(units::add));
        if (units.isEmpty()) {
            String text = headings.get(place).text();
            return written.stream()
                    .filter(symbol -> !Row.isGap(symbol) && !symbol.equals(text))
                    .findFirst()
                    .map(symbol -> require(symbol, column, place, "; mend the file, or " + unitAdvice(column)))
                    .orElse(null);
        }
        for (Unit other : units) {
            if (!areEqual(other, units.get(0))) {
                throw refusal(describe(place) + " has two units, "
                        + Wording.quote(units.get(0).symbol()) + " and " + Wording.quote(other.symbol())
                        + "; remove the wrong one");
            }
        }
        return units.get(0);
    }

    static boolean areEqual(Unit first, Unit second) {
        return Math.abs(first.toSi(1) / second.toSi(1) - 1) < 1e-12;
    }

    String unitAdvice(Column column) {
        String symbol = column.measure() == Measure.SHAFT_SPEED
                ? "deg/s"
                : column.measure().usualSymbol();
        return "give it as in " + hints.advice("units", column.name(), symbol.isEmpty() ? "-" : symbol);
    }

    /** Says what the file has instead, and how to name the columns. */
    BadInputException lack(String what, List<Column> example) {
        Row names = head.nameRow();
        if (names == null && givenNames.isEmpty()) {
            String advice = example.stream().allMatch(Column::isKnownByUnit)
                    ? hints.advice(
                            "units", example.stream().map(Matching::exampleUnit).toList())
                    : hints.advice("columns", example.stream().map(Column::name).toList());
            return refusal("the table has no row of names, so nothing shows which column is " + what + "; say what the "
                    + head.numeric().cardinality() + " columns hold, in the file's order, as in " + advice);
        }
        List<String> found = (names == null || !givenNames.isEmpty() ? givenNames : names.cells())
                .stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(20)
                        .map(Wording::quote)
                        .toList();
        Column first =
                example.stream().filter(column -> !has(column)).findFirst().orElse(example.get(0));
        return refusal("no column is named " + what + "; "
                + (names == null || !givenNames.isEmpty() ? "the names given are " : "row " + names.number() + " has ")
                + Wording.all(found) + "; name the right one as in "
                + hints.advice("columns", first.name(), "ITS HEADING"));
    }

    private static String exampleUnit(Column column) {
        return column.measure() == Measure.NUMBER ? "-" : column.measure().usualSymbol();
    }

    private int number(int place) {
        return place - head.firstColumn() + 1;
    }

    private Unit require(String symbol, Column column, int place, String advice) {
        try {
            return Heading.unit(symbol, column.measure()).orElseGet(() -> Unit.parse(symbol, column.measure()));
        } catch (BadInputException unsuitable) {
            throw refusal(describe(place) + ", the " + column.name() + ": " + unsuitable.getMessage() + advice);
        }
    }

    /** The units that the user gives for it. */
    private List<String> given(Column column, int place) {
        List<String> units = new ArrayList<>(new Heading(at(givenNames, place), List.of()).units(column));
        units.add(namedUnits.getOrDefault(column, ""));
        units.add(at(givenUnits, place));
        units.removeIf(unit -> unit.isEmpty() || (unit.equals("-") && column.measure() != Measure.NUMBER));
        return units;
    }

    private String at(List<String> words, int place) {
        int index = words.isEmpty() ? -1 : number(place) - 1;
        return index >= 0 && index < words.size() ? words.get(index) : "";
    }

    private boolean hasUnitOf(Column column, int place) {
        List<String> units = given(column, place);
        units.addAll(headings.get(place).units(column));
        return units.stream()
                .anyMatch(unit -> Heading.unit(unit, column.measure()).isPresent());
    }

    private void placeByHint(Column column, String heading) {
        if (heading.equalsIgnoreCase(ABSENT)) {
            absent.add(column);
            return;
        }
        String key = Heading.key(heading);
        List<Integer> found = IntStream.range(0, headings.size())
                .filter(place -> !key.isEmpty()
                        && (key.equals(Heading.key(headings.get(place).text()))
                                || key.equals(Heading.key(headings.get(place).name()))
                                || heading.equals("" + number(place))))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw lack(Wording.quote(heading), List.of(column));
        }
        places.put(column, found);
    }

    private void placeByName(Column column, Set<Integer> taken) {
        List<Integer> best = new ArrayList<>();
        int bestScore = 1;
        for (int place = 0; place < headings.size(); place++) {
            Heading heading =
                    givenNames.isEmpty() ? headings.get(place) : new Heading(at(givenNames, place), List.of());
            int match = taken.contains(place) ? Heading.NO_MATCH : heading.match(column);
            if (match == Heading.NO_MATCH) {
                continue;
            }
            boolean suits = hasUnitOf(column, place);
            // T [°C] is no time, and P [N] no pressure.
            boolean isOther = match == Heading.BY_LETTER
                    && !suits
                    && heading.units(column).stream().anyMatch(unit -> !unit.equals(heading.text()));
            int score = isOther ? 0 : match + (suits ? Heading.BY_NAME : 0);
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

    /** A unit for "load" is one for load_x, load_y and load_z. */
    private Map<Column, String> byName(String key, List<String> entries) {
        Map<Column, String> values = new LinkedHashMap<>();
        for (String entry : entries) {
            int sign = entry.indexOf('=');
            if (sign < 0) {
                continue;
            }
            String name = entry.substring(0, sign).strip();
            String value = entry.substring(sign + 1).strip();
            Optional<Column> named = known.stream()
                    .filter(column -> new Heading(name, List.of()).match(column) > Heading.NO_MATCH)
                    .findFirst();
            List<Column> group = known.stream()
                    .filter(column -> key.equals("units") && column.name().startsWith(Heading.key(name) + "_"))
                    .toList();
            if (named.isEmpty() && group.isEmpty()) {
                throw refusal(key + " speaks of " + Wording.quote(name) + ", which is not used here; "
                        + Wording.suggest(name, known.stream().map(Column::name).toList()));
            }
            named.ifPresentOrElse(
                    column -> values.put(column, value),
                    () -> group.forEach(column -> values.putIfAbsent(column, value)));
        }
        return values;
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(head.source().name() + ": " + reason);
    }
}
