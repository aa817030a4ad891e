package tribopt.studies.bindings.bearing;

import java.util.List;
import tribopt.engine.bearing.Oil;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The keys under {@code [design.oil]}. */
final class OilKeys {
    /** In mm²/s. */
    private record Grade(String name, double viscosity40, double viscosity100) {}

    /** ISO 3448's grades at their mid-points, and with a viscosity index of 100 by ASTM D2270. */
    private static final List<Grade> GRADES = List.of(
            new Grade("VG 7", 6.8, 2.1),
            new Grade("VG 10", 10, 2.7),
            new Grade("VG 15", 15, 3.4),
            new Grade("VG 22", 22, 4.3),
            new Grade("VG 32", 32, 5.4),
            new Grade("VG 46", 46, 6.8),
            new Grade("VG 68", 68, 8.7),
            new Grade("VG 100", 100, 11.4),
            new Grade("VG 150", 150, 15.0),
            new Grade("VG 220", 220, 19.4),
            new Grade("VG 320", 320, 25.0),
            new Grade("VG 460", 460, 31.8),
            new Grade("VG 680", 680, 41.1),
            new Grade("VG 1000", 1000, 52.8),
            new Grade("VG 1500", 1500, 68.3));

    private static final Bounds VISCOSITIES = Bounds.from(Oil.LEAST_VISCOSITY).upTo(1);
    private static final Key GRADE = Key.word(
                    "grade",
                    "the ISO grade of a mineral oil; give this or the two viscosities",
                    GRADES.stream().map(Grade::name).toArray(String[]::new))
            .optional()
            .example("\"VG 46\"");
    private static final Key VISCOSITY_40 = Key.number(
                    "viscosity_40", Measure.KINEMATIC_VISCOSITY, VISCOSITIES, "the kinematic viscosity at 40 °C")
            .optional()
            .mention("\"46 mm2/s\"");
    private static final Key VISCOSITY_100 = Key.number(
                    "viscosity_100", Measure.KINEMATIC_VISCOSITY, VISCOSITIES, "the same at 100 °C")
            .optional()
            .mention("\"6.8 mm2/s\"");
    private static final Key DENSITY = Key.number("density", Measure.DENSITY, Bounds.POSITIVE, "the oil's density")
            .orElse(860)
            .mention("\"875 kg/m3\"");
    private static final Key HEAT_CAPACITY = Key.number(
                    "heat_capacity", Measure.HEAT_CAPACITY, Bounds.POSITIVE, "its specific heat")
            .orElse(2000)
            .mention("\"1900 J/(kg K)\"");
    private static final Key INLET_TEMPERATURE = Key.number(
                    "inlet_temperature",
                    Measure.TEMPERATURE,
                    Bounds.from(Oil.COLDEST_INLET).upTo(Oil.HOTTEST_INLET),
                    "its temperature as it enters the film")
            .example("\"45 degC\"");

    static final Key OIL = Key.table(
                    "oil",
                    "the oil, whose heat balance gives the viscosity; give this or viscosity",
                    GRADE,
                    VISCOSITY_40,
                    VISCOSITY_100,
                    DENSITY,
                    HEAT_CAPACITY,
                    INLET_TEMPERATURE)
            .checking(OilKeys::checkViscosities)
            .optional()
            .mention("{ grade = \"VG 46\", inlet_temperature = \"45 degC\" }");

    private OilKeys() {}

    static Oil build(Values oil) {
        Grade grade = oil.has(GRADE) ? grade(oil.word(GRADE)) : null;
        return new Oil(
                grade == null ? oil.number(VISCOSITY_40) : grade.viscosity40 / 1e6,
                grade == null ? oil.number(VISCOSITY_100) : grade.viscosity100 / 1e6,
                oil.number(DENSITY),
                oil.number(HEAT_CAPACITY),
                oil.number(INLET_TEMPERATURE));
    }

    private static Grade grade(String name) {
        int index = 0;
        while (!GRADES.get(index).name.equals(name)) {
            index++;
        }
        return GRADES.get(index);
    }

    private static void checkViscosities(Values oil, Rule.Complaints complaints) {
        if (oil.has(GRADE) == (oil.has(VISCOSITY_40) || oil.has(VISCOSITY_100))) {
            complaints.refuse(
                    GRADE,
                    "give either grade, or viscosity_40 and viscosity_100" + (oil.has(GRADE) ? ", not both" : ""));
        } else {
            Rule.together(VISCOSITY_40, VISCOSITY_100).check(oil, complaints);
        }
    }
}
