package tribopt.engine.joint;

import static tribopt.engine.joint.Joints.deg;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import tribopt.engine.Accuracy;

/** Joints with every layout, kernel and law, drawn from a seed. */
final class RandomJoints {
    private final SplittableRandom random;

    RandomJoints(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The seed's first joint that carries its load at a strain the model is meant for. */
    static Joints sound(long seed) {
        return first(seed, Double.POSITIVE_INFINITY);
    }

    /** The same among those that are quick to solve, and so to refine. */
    static Joints light(long seed) {
        return first(seed, 6e4);
    }

    private static Joints first(long seed, double mostWork) {
        RandomJoints joints = new RandomJoints(seed);
        while (true) {
            Joints joint = joints.next();
            JointResult result = Joints.solve(joint.design(), Accuracy.STANDARD);
            if (!result.faults().any() && result.peakStrain() < 0.5 && result.nodes() * result.steps() < mostWork) {
                return joint;
            }
        }
    }

    Joints next() {
        Joints joint = new Joints();
        joint.layout = layout();
        joint.contact = chance(0.15) ? Contact.BILATERAL : Contact.UNILATERAL;
        joint.clearance = chance(0.2) ? -between(0, 15e-6) : chance(0.2) ? 0 : logBetween(3e-6, 100e-6);
        if (chance(0.2)) {
            joint.profile = new Profile(List.of(point(0, 15), point(20, 45), point(50, 90)));
        }
        Transient ageing = chance(0.2) ? change() : Transient.NONE;
        double stiffening = chance(0.25) ? logBetween(0.6, 3) : 1;
        joint.material = new Material(Joints.MODULUS, stiffening, kernel(), ageing, null);
        joint.friction = new Friction(
                law(),
                chance(0.2) ? between(0.3, 1.8) : 1,
                logBetween(1e-3, 30e-3),
                chance(0.2) ? change() : Transient.NONE);
        joint.duties = chance(0.25) ? List.of(duty(), duty()) : List.of(duty());
        return joint;
    }

    /** With any mix of the effects in service, and wear from slight to many times the elastic deflection. */
    Joints nextInService() {
        return putInService(next());
    }

    /** The same, or null where the ideal joint already takes more nodes times steps than that. */
    Joints nextInService(double mostWork) {
        Joints joint = next();
        JointResult ideal = joint.solve();
        return !ideal.faults().any() && ideal.nodes() * ideal.steps() < mostWork ? putInService(joint) : null;
    }

    private Joints putInService(Joints joint) {
        List<Effect> effects = new ArrayList<>();
        if (chance(0.8)) {
            effects.add(new Effect.BulgingEdges(between(0.3, 0.47)));
        }
        if (chance(0.8)) {
            effects.add(new Effect.FrictionInBalance());
        }
        if (chance(0.3)) {
            TimeShift shift = chance(0.3)
                    ? new TimeShift.Wlf(296, 6, 140)
                    : chance(0.5) ? new TimeShift.Arrhenius(296, 60e3) : TimeShift.NONE;
            effects.add(new Effect.Temperature(
                    joint.duties.stream().map(duty -> between(260, 340)).toList(),
                    chance(0.3) ? 0 : logBetween(0.05, 1),
                    Joints.factor(-20, 1.6, 23, 1, 60, 0.65, 120, 0.3),
                    Joints.factor(-20, 1.5, 23, 1, 120, between(0.7, 1.3)),
                    Joints.factor(23, 1, 120, 3),
                    shift));
        }
        joint.effects = List.copyOf(effects);
        double depth = logBetween(5e-6, 150e-6);
        boolean timed = chance(0.6);
        if (chance(0.85) || effects.isEmpty()) {
            joint.wears(2e-16, depth);
            double life = joint.solve().wearLife();
            joint.wears(2e-16, timed ? Double.POSITIVE_INFINITY : depth);
            effects.add(
                    timed && life > 0
                            ? new Effect.Service(Math.min(life, 1e12))
                            : new Effect.Service(timed ? 1e5 : Double.POSITIVE_INFINITY));
        }
        joint.effects = effects;
        return joint;
    }

    private Layout layout() {
        double from = deg(between(10, 50));
        double to = from + deg(between(15, 39));
        double phase = between(0, 6);
        int count = random.nextInt(2, 11);
        double area = between(500e-6, 1500e-6);
        return switch (random.nextInt(7)) {
            case 0 -> new Layout.Cap(to);
            case 1 -> new Layout.Ring(from, to);
            case 2 -> new Layout.Pads(count, from, to, between(4e-3, 15e-3), phase);
            case 3 -> new Layout.Petals(count, to, area, phase);
            case 4 -> new Layout.Staggered(count, from, (from + to) / 2, to, area, between(0.4, 2.5), phase);
            case 5 -> patches(from, to, phase);
            default -> grid(to);
        };
    }

    private Layout patches(double from, double to, double phase) {
        List<Layout.Patch> patches = new ArrayList<>();
        for (int index = 0; index < 3; index++) {
            double offset = chance(0.3) ? between(-8e-6, 8e-6) : 0;
            patches.add(new Layout.Patch(from, to, phase + index * deg(120), deg(between(30, 115)), offset));
        }
        if (chance(0.6)) {
            patches.add(new Layout.Patch(deg(between(100, 130)), deg(between(140, 170)), 0, deg(360), 0));
        }
        return new Layout.Patches(patches);
    }

    private Layout grid(double to) {
        int sectors = random.nextInt(6, 25);
        List<String> bands = new ArrayList<>();
        for (int band = random.nextInt(3, 10); band > 0; band--) {
            StringBuilder cells = new StringBuilder();
            random.doubles(sectors).forEach(draw -> cells.append(draw < 0.6 ? '#' : '.'));
            bands.add(cells.toString());
        }
        return new Layout.Grid(0, to, bands);
    }

    private CreepKernel kernel() {
        double share = between(0.1, 0.8);
        if (chance(0.15)) {
            return CreepKernel.ELASTIC;
        }
        if (chance(0.4)) {
            double split = between(0, 1);
            return new CreepKernel.Prony(List.of(
                    new CreepKernel.Term(share * split, logBetween(0.01, 3)),
                    new CreepKernel.Term(share * (1 - split), logBetween(1, 100))));
        }
        double alpha = chance(0.1) ? 1 : between(0.05, 0.95);
        double beta = logBetween(0.003, 1);
        return new CreepKernel.Rzhanitsyn(
                share / new CreepKernel.Rzhanitsyn(1, alpha, beta).relaxingShare(), alpha, beta);
    }

    private FrictionLaw law() {
        return switch (random.nextInt(5)) {
            case 0 -> new FrictionLaw.Constant(0.08);
            case 1 -> new FrictionLaw.Power(0.08, 10e6, between(0.1, 0.9));
            case 2 ->
                new FrictionLaw.Polynomial(
                        100e6,
                        20e-3,
                        30,
                        List.of(
                                new FrictionLaw.Term(0.1, 0, 0, 0),
                                new FrictionLaw.Term(-0.06, 1, 0, 0),
                                new FrictionLaw.Term(0.02, 2, 0, 0),
                                new FrictionLaw.Term(0.02, 0, 1, 0),
                                new FrictionLaw.Term(0.01, 1, 0, 1)));
            default -> new FrictionLaw.Hyperbolic(0.15, 0.03, logBetween(5e6, 40e6));
        };
    }

    private Duty duty() {
        double load = logBetween(3e3, 40e3);
        double side = chance(0.45) ? 0 : load * (chance(0.25) ? 1.2 : 0.3);
        return chance(0.25) ? table(load, side) : harmonic(load, side);
    }

    /** Uneven rows, with rests, holds, jumps, and spells without load. */
    private Duty table(double load, double side) {
        List<TableDuty.Row> rows = new ArrayList<>();
        double pace = logBetween(0.05, 5);
        double time = 0;
        boolean oneAxis = chance(0.5);
        Vector3 force = Vector3.ZERO;
        Vector3 spin = Vector3.ZERO;
        int count = random.nextInt(3, 14);
        for (int row = 0; row < count; row++) {
            if (row == 1 || chance(0.7)) {
                double size = row != 1 && chance(0.2) ? 0 : between(0.2, 1);
                force = new Vector3(size * side * component(), size * side * component(), size * load);
            }
            if (row == 1 || chance(0.6)) {
                double rate = row != 1 && chance(0.3) ? 0 : 1;
                double across = oneAxis ? 0 : rate;
                spin = new Vector3(rate * between(-1, 1), across * component(), across * component());
            }
            rows.add(new TableDuty.Row(time, force, spin));
            time += row > 1 && row < count - 2 && chance(0.1) ? 0 : pace * logBetween(0.05, 3);
        }
        return new TableDuty(between(0.2, 1), rows, chance(0.1) ? random.nextInt(6, 40) : random.nextInt(1, 6));
    }

    private Duty harmonic(double load, double side) {
        double swing = chance(0.2) ? 0 : load * (chance(0.2) ? 1.2 : 0.45);
        return new HarmonicDuty(
                between(0.2, 1),
                new Vector3(between(-1, 1) * side, between(-1, 1) * side, load),
                new Vector3(component() * swing, component() * swing, component() * swing),
                chance(0.5) ? 0 : between(0, 6),
                chance(0.5) ? Joints.X_AXIS : new Vector3(between(-1, 1), between(-1, 1), between(-1, 1)),
                deg(between(5, 40)),
                logBetween(0.05, 3),
                chance(0.1) ? random.nextInt(9, 60) : random.nextInt(1, 9));
    }

    private double component() {
        return chance(0.4) ? 0 : between(-1, 1);
    }

    private Profile.Point point(double least, double most) {
        return new Profile.Point(deg(between(least, most)), between(-12e-6, 12e-6));
    }

    private Transient change() {
        return new Transient(between(0.6, 1.6), logBetween(0.3, 30));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private double logBetween(double least, double most) {
        return Math.exp(between(Math.log(least), Math.log(most)));
    }
}
