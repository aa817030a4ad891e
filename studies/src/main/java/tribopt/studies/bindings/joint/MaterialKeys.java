package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.Transient;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** {@code [design.material]}. */
final class MaterialKeys {
    private static final int MOST_TERMS = 100;

    private static final Key MODULUS = Key.number(
                    "modulus", Measure.PRESSURE, Bounds.POSITIVE, "the layer's instantaneous modulus in compression")
            .optional()
            .example("\"800 MPa\"");
    private static final Key YOUNGS_MODULUS = Key.number(
                    "youngs_modulus",
                    Measure.PRESSURE,
                    Bounds.POSITIVE,
                    "the data sheet's modulus, in place of modulus; it needs poisson")
            .optional();
    static final Key POISSON = Key.number(
                    "poisson",
                    Measure.NUMBER,
                    Bounds.from(0).upTo(Effect.BulgingEdges.GREATEST_POISSON),
                    "Poisson's ratio; with it, the inserts bulge at their edges")
            .optional()
            .example("0.4");
    private static final Key STIFFENING = Key.number(
                    "stiffening",
                    Measure.NUMBER,
                    Bounds.from(Material.LEAST_STIFFENING).upTo(Material.GREATEST_STIFFENING),
                    "the power of the strain in the stress")
            .orElse(1)
            .mention("1.8");

    private static final Key KIND = Key.word("kind", "the kernel's form", "none", "rzhanitsyn", "prony");
    private static final Key AMPLITUDE = Key.number(
                    "a", Measure.NUMBER, Bounds.NOT_NEGATIVE, "its size, for time in seconds")
            .onlyFor(KIND, "rzhanitsyn");
    private static final Key ALPHA = Key.number(
                    "alpha", Measure.NUMBER, Bounds.above(0).upTo(1), "the power of time in the early creep")
            .onlyFor(KIND, "rzhanitsyn");
    private static final Key BETA = Key.number(
                    "beta", Measure.RATE, Bounds.NOT_NEGATIVE, "the rate at which memory fades")
            .onlyFor(KIND, "rzhanitsyn");
    private static final Key WEIGHTS = Key.number(
                    "weights", Measure.NUMBER, Bounds.NOT_NEGATIVE, "the share of the stress that each term relaxes")
            .repeated(1, MOST_TERMS)
            .onlyFor(KIND, "prony");
    private static final Key TIMES = Key.number("times", Measure.TIME, Bounds.POSITIVE, "each term's relaxation time")
            .repeated(1, MOST_TERMS)
            .onlyFor(KIND, "prony");
    private static final Key KERNEL = Key.table(
                    "kernel",
                    "the layer's memory; without one it is elastic",
                    KIND,
                    AMPLITUDE,
                    ALPHA,
                    BETA,
                    WEIGHTS,
                    TIMES)
            .checking(Rule.sameLength(WEIGHTS, TIMES))
            .optional()
            .example("{ kind = \"rzhanitsyn\", a = 0.04, alpha = 0.3, beta = \"0.05 1/s\" }");

    private static final Key RATIO =
            Key.number("ratio", Measure.NUMBER, Bounds.POSITIVE, "the final stiffness over the first");
    private static final Key TIME = Key.number("time", Measure.TIME, Bounds.POSITIVE, "the time constant");
    private static final Key AGEING = Key.table("ageing", "a change of stiffness with time", RATIO, TIME)
            .optional()
            .mention("{ ratio = 1.2, time = \"60 s\" }");

    private static final Key FACTOR =
            Key.number("factor", Measure.WEAR_FACTOR, Bounds.POSITIVE, "Archard's wear factor");
    static final Key ALLOWANCE = Key.number(
                    "allowance", Measure.LENGTH, Bounds.POSITIVE, "the depth that may wear away")
            .optional();
    static final Key WEAR = Key.table(
                    "wear", "the wear law, for wear_life and for service", FACTOR, ALLOWANCE, TemperatureKeys.ON_WEAR)
            .optional()
            .mention("{ factor = \"1e-7 mm3/(N m)\", allowance = \"0.1 mm\" }");

    static final Key MATERIAL = Key.table(
                    "material",
                    "the inserts' polymer",
                    MODULUS,
                    YOUNGS_MODULUS,
                    POISSON,
                    STIFFENING,
                    KERNEL,
                    AGEING,
                    WEAR,
                    TemperatureKeys.ON_MODULUS,
                    TemperatureKeys.SHIFT)
            .checking(MaterialKeys::checkModulus)
            .example("");

    private MaterialKeys() {}

    static Material build(Values material) {
        Values ageing = material.table(AGEING);
        Values wear = material.table(WEAR);
        return new Material(
                material.has(YOUNGS_MODULUS)
                        ? new Effect.BulgingEdges(material.number(POISSON))
                                .confinedModulus(material.number(YOUNGS_MODULUS))
                        : material.number(MODULUS),
                material.number(STIFFENING),
                kernel(material.table(KERNEL)),
                material.has(AGEING) ? new Transient(ageing.number(RATIO), ageing.number(TIME)) : Transient.NONE,
                material.has(WEAR)
                        ? new Material.Wear(wear.number(FACTOR), wear.number(ALLOWANCE, Double.POSITIVE_INFINITY))
                        : null);
    }

    private static void checkModulus(Values material, Rule.Complaints complaints) {
        if (!material.has(MODULUS) && !material.has(YOUNGS_MODULUS)) {
            complaints.refuse(MODULUS, "missing; give " + MODULUS.meaning() + ", or else youngs_modulus and poisson");
        } else if (material.has(MODULUS) && material.has(YOUNGS_MODULUS)) {
            complaints.refuse(YOUNGS_MODULUS, "give either modulus or youngs_modulus, not both");
        } else if (material.has(YOUNGS_MODULUS) && !material.has(POISSON)) {
            complaints.refuse(
                    POISSON, "missing; a glued layer is stiffer than youngs_modulus by a factor that depends on it");
        }
    }

    private static CreepKernel kernel(Values kernel) {
        return switch (kernel.word(KIND)) {
            case "rzhanitsyn" ->
                new CreepKernel.Rzhanitsyn(kernel.number(AMPLITUDE), kernel.number(ALPHA), kernel.number(BETA));
            case "prony" -> {
                List<CreepKernel.Term> terms = new ArrayList<>();
                for (int index = 0; index < Math.min(kernel.size(WEIGHTS), kernel.size(TIMES)); index++) {
                    terms.add(new CreepKernel.Term(kernel.numberAt(WEIGHTS, index), kernel.numberAt(TIMES, index)));
                }
                yield new CreepKernel.Prony(terms);
            }
            default -> CreepKernel.ELASTIC;
        };
    }
}
