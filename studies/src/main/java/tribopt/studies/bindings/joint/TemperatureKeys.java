package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.TemperatureFactor;
import tribopt.engine.joint.TimeShift;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The keys that say how the layer depends on its temperature, which stand in several tables. */
final class TemperatureKeys {
    private static final int MOST_ROWS = 200;

    static final Key AMBIENT = Key.number(
                    "temperature", Measure.TEMPERATURE, Bounds.POSITIVE, "around the joint; in every duty or in none")
            .optional()
            .mention("\"23 degC\"");
    static final Key RESISTANCE = Key.number(
                    "thermal_resistance",
                    Measure.THERMAL_RESISTANCE,
                    Bounds.NOT_NEGATIVE,
                    "the layer's rise in temperature per watt of friction")
            .optional()
            .mention("\"1 K/W\"");

    private static final Key TEMPERATURES = Key.number(
                    "temperatures", Measure.TEMPERATURE, Bounds.POSITIVE, "rising temperatures")
            .repeated(1, MOST_ROWS);
    private static final Key FACTORS = Key.number("factors", Measure.NUMBER, Bounds.POSITIVE, "the factor at each")
            .repeated(1, MOST_ROWS);
    static final Key ON_MODULUS =
            factorOn("the modulus").mention("{ temperatures = [\"23 degC\", \"120 degC\"], factors = [1, 0.3] }");
    static final Key ON_FRICTION =
            factorOn("friction").mention("{ temperatures = [\"23 degC\", \"120 degC\"], factors = [1, 0.7] }");
    static final Key ON_WEAR = factorOn("the wear factor");

    private static final Key KIND = Key.word("kind", "the law of the shift", "wlf", "arrhenius");
    private static final Key REFERENCE = Key.number(
            "reference", Measure.TEMPERATURE, Bounds.POSITIVE, "the temperature that the kernel is given for");
    private static final Key C1 = Key.number("c1", Measure.NUMBER, Bounds.POSITIVE, "the first WLF constant")
            .onlyFor(KIND, "wlf");
    private static final Key C2 = Key.number(
                    "c2", Measure.TEMPERATURE_DIFFERENCE, Bounds.POSITIVE, "the second WLF constant")
            .onlyFor(KIND, "wlf");
    private static final Key ENERGY = Key.number(
                    "energy", Measure.MOLAR_ENERGY, Bounds.NOT_NEGATIVE, "the activation energy")
            .onlyFor(KIND, "arrhenius");
    static final Key SHIFT = Key.table(
                    "shift", "how much faster the layer creeps when warm", KIND, REFERENCE, C1, C2, ENERGY)
            .optional()
            .mention("{ kind = \"arrhenius\", reference = \"23 degC\", energy = \"60 kJ/mol\" }");

    private TemperatureKeys() {}

    /** Of the table that has the key. */
    static TemperatureFactor factor(Values owner, Key key) {
        Values table = owner.table(key);
        List<TemperatureFactor.Point> points = new ArrayList<>();
        for (int row = 0; row < Math.min(table.size(TEMPERATURES), table.size(FACTORS)); row++) {
            points.add(new TemperatureFactor.Point(table.numberAt(TEMPERATURES, row), table.numberAt(FACTORS, row)));
        }
        return new TemperatureFactor(points);
    }

    static TimeShift shift(Values material) {
        Values shift = material.table(SHIFT);
        if (!material.has(SHIFT)) {
            return TimeShift.NONE;
        }
        return shift.word(KIND).equals("wlf")
                ? new TimeShift.Wlf(shift.number(REFERENCE), shift.number(C1), shift.number(C2))
                : new TimeShift.Arrhenius(shift.number(REFERENCE), shift.number(ENERGY));
    }

    private static Key factorOn(String what) {
        return Key.table("temperature_factor", "a factor on " + what + " against temperature", TEMPERATURES, FACTORS)
                .checking(Rule.sameLength(TEMPERATURES, FACTORS), TemperatureKeys::checkOrder)
                .optional();
    }

    private static void checkOrder(Values table, Rule.Complaints complaints) {
        for (int row = 1; row < table.size(TEMPERATURES); row++) {
            if (table.numberAt(TEMPERATURES, row) <= table.numberAt(TEMPERATURES, row - 1)) {
                complaints.refuse(TEMPERATURES, "must rise from one to the next");
                return;
            }
        }
    }
}
