package tribopt.studies.fit.curve;

import java.util.List;
import java.util.stream.Stream;
import tribopt.studies.table.Column;
import tribopt.studies.units.Measure;

/** The columns of creep and relaxation tests, under the names that testing machines give them. */
public final class CurveColumns {
    private static final List<String> KINDS = List.of(
            "",
            "axial",
            "tensile",
            "compressive",
            "compression",
            "flexural",
            "flexure",
            "shear",
            "engineering",
            "nominal",
            "true",
            "total");

    public static final Column TIME = Column.TIME.knownByUnit().orItsLogarithm();
    public static final Column TEMPERATURE =
            Column.of("temperature", Measure.TEMPERATURE, "T", "temp", "temperatur", "температура");
    public static final Column COMPLIANCE = column(
                    "compliance",
                    Measure.COMPLIANCE,
                    List.of("compliance", "creep compliance"),
                    "J, D, J(t), D(t), Jc, J creep, D creep, nachgiebigkeit, податливость")
            .knownByUnit();
    public static final Column MODULUS = column(
                    "modulus", Measure.PRESSURE, List.of(), "E, E(t), young's modulus, tensile modulus, modul, модуль")
            .knownByUnit();
    public static final Column CREEP_MODULUS =
            column("creep_modulus", Measure.PRESSURE, List.of("creep modulus"), "Ec, E creep, kriechmodul");
    public static final Column RELAXATION_MODULUS = column(
            "relaxation_modulus",
            Measure.PRESSURE,
            List.of("relaxation modulus"),
            "Er, E relax, E rel, relaxationsmodul");
    public static final Column SHEAR_MODULUS =
            column("shear_modulus", Measure.PRESSURE, List.of(), "G, G(t), G relax, Gr, schubmodul");
    public static final Column STRAIN = column(
                    "strain",
                    Measure.NUMBER,
                    List.of("strain", "creep strain"),
                    "ε, γ, eps, epsilon, dehnung, stauchung, деформация")
            .knownByUnit();
    public static final Column STRESS = column(
                    "stress", Measure.PRESSURE, List.of("stress"), "σ, τ, sigma, spannung, напряжение")
            .knownByUnit();

    private CurveColumns() {}

    /** Where only units tell the columns apart, the first here that suits takes each. */
    public static List<Column> known(boolean isCreep, boolean isHeldGiven) {
        Column answer = isCreep ? STRAIN : STRESS;
        Column held = isCreep ? STRESS : STRAIN;
        return Stream.of(
                        List.of(TIME, TEMPERATURE, CREEP_MODULUS, RELAXATION_MODULUS, SHEAR_MODULUS),
                        isHeldGiven
                                ? List.of(answer, held, COMPLIANCE, MODULUS)
                                : List.of(COMPLIANCE, MODULUS, answer, held))
                .flatMap(List::stream)
                .toList();
    }

    /** Each of the nouns may follow a word such as "tensile". */
    private static Column column(String name, Measure measure, List<String> nouns, String aliases) {
        Stream<String> phrases = nouns.stream().flatMap(noun -> KINDS.stream().map(kind -> kind + " " + noun));
        return Column.of(
                        name,
                        measure,
                        Stream.concat(phrases, Stream.of(aliases.split(", "))).toArray(String[]::new))
                .orItsLogarithm();
    }
}
