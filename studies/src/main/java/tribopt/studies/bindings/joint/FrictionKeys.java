package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.Transient;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** {@code [design.friction]}. */
final class FrictionKeys {
    private static final int MOST_TERMS = 100;
    private static final int GREATEST_POWER = 12;

    private static final Key LAW = Key.word(
                    "law", "how friction depends on pressure", "constant", "hyperbolic", "power", "polynomial")
            .example("\"hyperbolic\"");
    private static final Key MU = ratio("mu", "the coefficient of friction (for power, at the reference pressure)")
            .onlyFor(LAW, "constant", "power")
            .mention("0.08");
    private static final Key MU_LOW = ratio("mu_low", "the coefficient at low pressure")
            .onlyFor(LAW, "hyperbolic")
            .example("0.15");
    private static final Key MU_HIGH = ratio("mu_high", "the coefficient at high pressure")
            .onlyFor(LAW, "hyperbolic")
            .example("0.03");
    private static final Key PRESSURE = Key.number(
                    "pressure", Measure.PRESSURE, Bounds.POSITIVE, "the reference pressure")
            .onlyFor(LAW, "hyperbolic", "power", "polynomial")
            .optional()
            .requiredFor(LAW, "hyperbolic", "power")
            .example("\"15 MPa\"");
    private static final Key EXPONENT = Key.number(
                    "exponent", Measure.NUMBER, Bounds.from(0).below(1), "the power with which friction falls")
            .onlyFor(LAW, "power")
            .mention("0.3");
    private static final Key SPEED = Key.number("speed", Measure.SPEED, Bounds.POSITIVE, "the reference sliding speed")
            .onlyFor(LAW, "polynomial")
            .optional();
    private static final Key TIME = Key.number("time", Measure.TIME, Bounds.POSITIVE, "the reference time")
            .onlyFor(LAW, "polynomial")
            .optional();

    private static final Key COEFFICIENT = Key.number("c", Measure.NUMBER, Bounds.ANY, "the term's coefficient");
    private static final Key PRESSURE_POWER = power("p", "pressure");
    private static final Key SPEED_POWER = power("v", "speed");
    private static final Key TIME_POWER = power("t", "time");
    private static final Key TERMS = Key.table(
                    "terms", "the polynomial's terms", COEFFICIENT, PRESSURE_POWER, SPEED_POWER, TIME_POWER)
            .repeated(1, MOST_TERMS)
            .onlyFor(LAW, "polynomial")
            .mention("[{ c = 0.11 }, { c = -0.04, p = 1 }]");

    private static final Key SLOW_RATIO = ratio("slow_ratio", "friction at rest over friction at speed")
            .optional()
            .mention("0.5");
    private static final Key SLOW_SPEED = Key.number(
                    "slow_speed", Measure.SPEED, Bounds.POSITIVE, "the sliding speed over which that change happens")
            .optional()
            .mention("\"8 mm/s\"");
    private static final Key RUN_IN_RATIO = Key.number(
                    "run_in_ratio", Measure.NUMBER, Bounds.POSITIVE, "friction once run in over friction when new")
            .optional()
            .mention("1.4");
    private static final Key RUN_IN_TIME = Key.number(
                    "run_in_time", Measure.TIME, Bounds.POSITIVE, "the time constant of running in")
            .optional()
            .mention("\"5 s\"");

    private static final Key IN_BALANCE = Key.word(
                    "in_balance",
                    "whether friction also pushes the ball sideways, as it does in service",
                    "false",
                    "true")
            .optional()
            .example("true");

    static final Key FRICTION = Key.table(
                    "friction",
                    "the friction law",
                    LAW,
                    MU,
                    MU_LOW,
                    MU_HIGH,
                    PRESSURE,
                    EXPONENT,
                    SPEED,
                    TIME,
                    TERMS,
                    SLOW_RATIO,
                    SLOW_SPEED,
                    RUN_IN_RATIO,
                    RUN_IN_TIME,
                    IN_BALANCE,
                    TemperatureKeys.ON_FRICTION)
            .checking(
                    Rule.together(SLOW_RATIO, SLOW_SPEED),
                    Rule.together(RUN_IN_RATIO, RUN_IN_TIME),
                    neededByTerms(PRESSURE, PRESSURE_POWER),
                    neededByTerms(SPEED, SPEED_POWER),
                    neededByTerms(TIME, TIME_POWER))
            .example("");

    private FrictionKeys() {}

    static Friction build(Values friction) {
        return new Friction(
                law(friction),
                friction.number(SLOW_RATIO, 1),
                friction.number(SLOW_SPEED, 1),
                new Transient(friction.number(RUN_IN_RATIO, 1), friction.number(RUN_IN_TIME, 1)));
    }

    static boolean isInBalance(Values friction) {
        return friction.has(IN_BALANCE) && friction.word(IN_BALANCE).equals("true");
    }

    private static FrictionLaw law(Values friction) {
        double pressure = friction.number(PRESSURE, 1);
        return switch (friction.word(LAW)) {
            case "constant" -> new FrictionLaw.Constant(friction.number(MU));
            case "hyperbolic" ->
                new FrictionLaw.Hyperbolic(friction.number(MU_LOW), friction.number(MU_HIGH), pressure);
            case "power" -> new FrictionLaw.Power(friction.number(MU), pressure, friction.number(EXPONENT));
            default ->
                new FrictionLaw.Polynomial(
                        pressure, friction.number(SPEED, 1), friction.number(TIME, 1), terms(friction));
        };
    }

    private static List<FrictionLaw.Term> terms(Values friction) {
        List<FrictionLaw.Term> terms = new ArrayList<>();
        for (int index = 0; index < friction.size(TERMS); index++) {
            Values term = friction.tableAt(TERMS, index);
            terms.add(new FrictionLaw.Term(
                    term.number(COEFFICIENT),
                    term.whole(PRESSURE_POWER),
                    term.whole(SPEED_POWER),
                    term.whole(TIME_POWER)));
        }
        return terms;
    }

    private static Rule neededByTerms(Key reference, Key power) {
        return (friction, complaints) -> {
            for (int index = 0; index < friction.size(TERMS); index++) {
                Values term = friction.tableAt(TERMS, index);
                boolean mayUseIt = term.whole(power) > 0 || (term.has(power) && term.fixedIdentity() == null);
                if (mayUseIt && friction.has(TERMS) && !friction.has(reference)) {
                    complaints.refuse(
                            reference, "missing; a term with " + power.name() + " needs " + reference.meaning());
                }
            }
        };
    }

    private static Key ratio(String name, String meaning) {
        return Key.number(name, Measure.NUMBER, Bounds.NOT_NEGATIVE, meaning);
    }

    private static Key power(String name, String of) {
        return Key.whole(name, 0, GREATEST_POWER, "its power of " + of).orElse(0);
    }
}
