package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.TemperatureFactor;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Memo;
import tribopt.studies.model.OmittedEffect;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The effects in service that a design's keys turn on, and the rules among those keys. For one thread. */
final class EffectKeys {
    private static final Key TIME = Key.number(
                    "time",
                    Measure.TIME,
                    Bounds.POSITIVE,
                    "how long it lasts; without one, until the wear allowance is used")
            .optional();
    static final Key SERVICE = Key.table(
                    "service", "the life over which the inserts wear; it needs material.wear", TIME)
            .optional()
            .mention("{ time = \"150 h\" }");

    private static final Effect IN_BALANCE = new Effect.FrictionInBalance();
    private static final Effect BY_DUTY = new Effect.OutputsByDuty();

    private final Memo<TemperatureFactor> onModulus =
            new Memo<>(table -> TemperatureKeys.factor(table, TemperatureKeys.ON_MODULUS));
    private final Memo<TemperatureFactor> onFriction =
            new Memo<>(table -> TemperatureKeys.factor(table, TemperatureKeys.ON_FRICTION));
    private final Memo<TemperatureFactor> onWear =
            new Memo<>(table -> TemperatureKeys.factor(table, TemperatureKeys.ON_WEAR));
    private final List<Effect> effects = new ArrayList<>();

    /** Valid until the next call. */
    List<Effect> build(Values design) {
        Values material = design.table(MaterialKeys.MATERIAL);
        Values friction = design.table(FrictionKeys.FRICTION);
        effects.clear();
        if (material.has(MaterialKeys.POISSON)) {
            effects.add(new Effect.BulgingEdges(material.number(MaterialKeys.POISSON)));
        }
        if (FrictionKeys.isInBalance(friction)) {
            effects.add(IN_BALANCE);
        }
        if (hasTemperature(design, 0)) {
            List<Double> ambient = new ArrayList<>();
            for (int duty = 0; duty < design.size(DutyKeys.DUTY); duty++) {
                ambient.add(design.tableAt(DutyKeys.DUTY, duty).number(TemperatureKeys.AMBIENT));
            }
            effects.add(new Effect.Temperature(
                    ambient,
                    design.number(TemperatureKeys.RESISTANCE, 0),
                    onModulus.of(material),
                    onFriction.of(friction),
                    onWear.of(material.table(MaterialKeys.WEAR)),
                    TemperatureKeys.shift(material)));
        }
        if (design.has(SERVICE)) {
            effects.add(new Effect.Service(design.table(SERVICE).number(TIME, Double.POSITIVE_INFINITY)));
        }
        if (NamedDuties.any(design)) {
            effects.add(BY_DUTY);
        }
        return effects;
    }

    /** Those that need no data from the user, and that the design leaves off. */
    static List<OmittedEffect> omitted(Values design) {
        List<OmittedEffect> omitted = new ArrayList<>();
        if (!FrictionKeys.isInBalance(design.table(FrictionKeys.FRICTION))) {
            omitted.add(new OmittedEffect("friction in the balance", "friction.in_balance", "true"));
        }
        if (!design.table(MaterialKeys.MATERIAL).has(MaterialKeys.POISSON)) {
            omitted.add(new OmittedEffect("bulging edges", "material.poisson", "0.4"));
        }
        return omitted;
    }

    /** How many times the work of the ideal joint a design takes, roughly. */
    static double roughCost(Values design) {
        double cost = design.table(MaterialKeys.MATERIAL).has(MaterialKeys.POISSON) ? 2 : 1;
        cost *= FrictionKeys.isInBalance(design.table(FrictionKeys.FRICTION)) ? 2 : 1;
        cost *= design.has(TemperatureKeys.RESISTANCE) ? 3 : 1;
        return cost * (design.has(SERVICE) ? 4 : 1);
    }

    static void checkService(Values design, Rule.Complaints complaints) {
        Values material = design.table(MaterialKeys.MATERIAL);
        boolean hasAllowance = material.table(MaterialKeys.WEAR).has(MaterialKeys.ALLOWANCE);
        if (design.has(SERVICE) && !material.has(MaterialKeys.WEAR)) {
            complaints.refuse(
                    SERVICE, "needs a wear law; add wear = { factor = \"2e-7 mm3/(N m)\" } to [design.material]");
        } else if (design.has(SERVICE) && !design.table(SERVICE).has(TIME) && !hasAllowance) {
            complaints.refuse(SERVICE, "has no end; give it a time, or give material.wear an allowance");
        } else if (!design.has(SERVICE) && material.has(MaterialKeys.WEAR) && !hasAllowance) {
            complaints.warn(
                    MaterialKeys.MATERIAL,
                    "wear has no effect without an allowance, for wear_life, or a table [design.service]");
        }
    }

    static void checkTemperatures(Values design, Rule.Complaints complaints) {
        for (int duty = 1; duty < design.size(DutyKeys.DUTY); duty++) {
            if (hasTemperature(design, duty) != hasTemperature(design, 0)) {
                complaints.refuse(
                        DutyKeys.DUTY,
                        "duty." + (hasTemperature(design, 0) ? duty : 0)
                                + " has no temperature; give one in every duty, or in none");
                return;
            }
        }
        if (hasTemperature(design, 0) || design.size(DutyKeys.DUTY) == 0) {
            return;
        }
        String remedy = "give every duty a temperature, such as temperature = \"23 degC\"";
        Values material = design.table(MaterialKeys.MATERIAL);
        if (design.number(TemperatureKeys.RESISTANCE, 0) > 0) {
            complaints.refuse(TemperatureKeys.RESISTANCE, "needs the temperature around the joint; " + remedy);
        }
        if (material.has(TemperatureKeys.ON_MODULUS)
                || material.has(TemperatureKeys.SHIFT)
                || material.table(MaterialKeys.WEAR).has(TemperatureKeys.ON_WEAR)) {
            complaints.warn(MaterialKeys.MATERIAL, "its dependence on temperature is not used; " + remedy);
        }
        if (design.table(FrictionKeys.FRICTION).has(TemperatureKeys.ON_FRICTION)) {
            complaints.warn(FrictionKeys.FRICTION, "its temperature_factor is not used; " + remedy);
        }
    }

    private static boolean hasTemperature(Values design, int duty) {
        return duty < design.size(DutyKeys.DUTY)
                && design.tableAt(DutyKeys.DUTY, duty).has(TemperatureKeys.AMBIENT);
    }
}
