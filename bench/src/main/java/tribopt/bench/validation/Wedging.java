package tribopt.bench.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import tribopt.bench.validation.Resources.Figures;
import tribopt.engine.joint.Transient;

/** The torque of three rings. A friction law is calibrated on two of them, and predicts the third. */
final class Wedging {
    private static final List<Figures> ROWS = Resources.figures("joint-wedging.csv");
    private static final int FIRST_TORQUE = 3;
    private static final int TIMES = 4;
    private static final double SECONDS_APART = 140;
    private static final double RADIUS_MM = 25;
    private static final double AREA_MM2 = 200;
    private static final int PADS = 12;

    private record Ring(String from, String to) {
        Ring(Figures row) {
            this(row.text(0), row.text(1));
        }

        @Override
        public String toString() {
            return from + "° to " + to + "°";
        }
    }

    private record Point(Ring ring, double pressure, double time, double torque) {}

    /** {@code balancedMu} is μ at 10 MPa where friction enters the balance, and 0 where it does not. */
    private record Trial(Ring ring, double pressure, double exponent, double balancedMu) {}

    private record Law(double scale, double exponent, double balancedMu, Transient runIn) {}

    private final List<Point> points = new ArrayList<>();
    private final List<Ring> rings = ROWS.stream().map(Ring::new).distinct().toList();
    private final Map<Trial, Double> solved = new HashMap<>();
    private final Map<Ring, Law> powerLaws = new HashMap<>();

    Wedging() {
        ROWS.forEach(row -> points.addAll(points(row)));
    }

    Markdown errors() {
        Markdown table = new Markdown(
                "ring held out",
                "exponent",
                "run-in ratio",
                "power law: on the calibration rows",
                "on the held-out rows",
                "constant μ: held out",
                "no model: held out");
        for (Ring ring : rings) {
            Law power = powerLaw(ring);
            Law constant = calibrate(without(ring), false, 0);
            List<Point> heldOut =
                    points.stream().filter(point -> point.ring.equals(ring)).toList();
            table.add(
                    ring.toString(),
                    Markdown.fixed(power.exponent, 2),
                    Markdown.fixed(power.runIn.ratio(), 1),
                    rms(without(ring), point -> predict(power, point)),
                    rms(heldOut, point -> predict(power, point)),
                    rms(heldOut, point -> predict(constant, point)),
                    rms(heldOut, this::meanOfOtherRings));
        }
        return table;
    }

    Markdown predictions() {
        Markdown table = new Markdown("ring", "pressure [MPa]", "0 s", "140 s", "280 s", "420 s");
        for (Figures row : ROWS) {
            List<String> cells = new ArrayList<>(List.of(new Ring(row).toString(), row.text(2)));
            for (Point point : points(row)) {
                cells.add(Markdown.fixed(point.torque, 2) + " / "
                        + Markdown.fixed(predict(powerLaw(point.ring), point), 1));
            }
            table.add(cells);
        }
        return table;
    }

    Markdown ratios() {
        Ring flattest = rings.get(0);
        Ring steepest = rings.get(rings.size() - 1);
        DoubleSummaryStatistics measured = points.stream()
                .filter(point -> point.ring.equals(steepest))
                .mapToDouble(point -> point.torque / measured(flattest, point))
                .summaryStatistics();
        Law law = calibrate(points, true, 0);
        Markdown table = new Markdown("", "steepest ring over flattest");
        table.add("measured", Markdown.fixed(measured.getMin(), 1) + " to " + Markdown.fixed(measured.getMax(), 1));
        table.add("ours, constant μ", Markdown.fixed(torque(steepest, 1, 0, 0) / torque(flattest, 1, 0, 0), 1));
        table.add(
                "ours, power law calibrated on all rows (exponent " + Markdown.fixed(law.exponent, 2) + ")",
                Markdown.fixed(torque(steepest, 1, law.exponent, 0) / torque(flattest, 1, law.exponent, 0), 1));
        return table;
    }

    /** With friction in the balance the size of μ matters, and the paper gives none. */
    Markdown inBalance() {
        List<String> headings = new ArrayList<>(List.of("constant μ", "steepest ring over flattest"));
        rings.forEach(ring -> headings.add("held out: " + ring));
        Markdown table = new Markdown(headings.toArray(String[]::new));
        for (double mu : new double[] {0.05, 0.1, 0.2, 0.4}) {
            List<String> cells = new ArrayList<>(List.of(
                    Markdown.fixed(mu, 2),
                    Markdown.fixed(torque(rings.get(rings.size() - 1), 1, 0, mu) / torque(rings.get(0), 1, 0, mu), 1)));
            for (Ring ring : rings) {
                Law law = calibrate(without(ring), false, mu);
                cells.add(rms(
                        points.stream().filter(point -> point.ring.equals(ring)).toList(),
                        point -> predict(law, point)));
            }
            table.add(cells);
        }
        return table;
    }

    private static List<Point> points(Figures row) {
        List<Point> points = new ArrayList<>();
        for (int time = 0; time < TIMES; time++) {
            points.add(new Point(new Ring(row), row.value(2), time * SECONDS_APART, row.value(FIRST_TORQUE + time)));
        }
        return points;
    }

    private Law powerLaw(Ring heldOut) {
        return powerLaws.computeIfAbsent(heldOut, ring -> calibrate(without(ring), true, 0));
    }

    private List<Point> without(Ring ring) {
        return points.stream().filter(point -> !point.ring.equals(ring)).toList();
    }

    /** Least squares of the logarithms, over the run-in ratio, the logarithm of its time and the exponent. */
    private Law calibrate(List<Point> known, boolean hasExponent, double balancedMu) {
        double[] start = hasExponent ? new double[] {1.5, 5, 0.5} : new double[] {1.5, 5};
        double[] lower = hasExponent ? new double[] {0.5, 2, 0} : new double[] {0.5, 2};
        double[] upper = hasExponent ? new double[] {4, 8, 0.99} : new double[] {4, 8};
        double[] best = new BOBYQAOptimizer(2 * start.length + 1, 0.3, 1e-4)
                .optimize(
                        new ObjectiveFunction(constants -> {
                            Law law = scaled(constants, balancedMu, known);
                            return known.stream()
                                    .mapToDouble(point -> Math.pow(logError(law, point), 2))
                                    .sum();
                        }),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new SimpleBounds(lower, upper),
                        new MaxEval(2000))
                .getPoint();
        return scaled(best, balancedMu, known);
    }

    /** The torque's unit is unknown, so its scale is always fitted. */
    private Law scaled(double[] constants, double balancedMu, List<Point> known) {
        Law law = new Law(
                1,
                constants.length > 2 ? constants[2] : 0,
                balancedMu,
                new Transient(constants[0], Math.exp(constants[1])));
        double bias = known.stream()
                .mapToDouble(point -> logError(law, point))
                .average()
                .orElseThrow();
        return new Law(Math.exp(-bias), law.exponent, balancedMu, law.runIn);
    }

    private double logError(Law law, Point point) {
        return Math.log(predict(law, point) / point.torque);
    }

    /** The layer is elastic, so time enters only by the factor for running in. */
    private double predict(Law law, Point point) {
        double runIn = 1 - (law.runIn.ratio() - 1) * Math.expm1(-point.time / law.runIn.time());
        return law.scale * runIn * torque(point.ring, point.pressure, law.exponent, law.balancedMu);
    }

    private double torque(Ring ring, double pressure, double exponent, double balancedMu) {
        return solved.computeIfAbsent(new Trial(ring, pressure, exponent, balancedMu), unused -> {
            double length = RADIUS_MM * Math.toRadians(Double.parseDouble(ring.to) - Double.parseDouble(ring.from));
            return Solved.of(
                            "joint.toml",
                            "layout.from=" + ring.from + "deg",
                            "layout.to=" + ring.to + "deg",
                            "layout.width=" + AREA_MM2 / (PADS * length) + "mm",
                            "friction={ law = \"power\", pressure = \"10 MPa\", exponent = " + exponent + ", mu = "
                                    + (balancedMu > 0 ? balancedMu + ", in_balance = true }" : "0.06 }"),
                            "duty.0.load=[0, 0, \"" + pressure * AREA_MM2 + " N\"]")
                    .get("mean_torque");
        });
    }

    private double measured(Ring ring, Point like) {
        return points.stream()
                .filter(point -> point.ring.equals(ring) && point.pressure == like.pressure && point.time == like.time)
                .findFirst()
                .orElseThrow()
                .torque;
    }

    private double meanOfOtherRings(Point point) {
        return rings.stream()
                .filter(ring -> !ring.equals(point.ring))
                .mapToDouble(ring -> measured(ring, point))
                .average()
                .orElseThrow();
    }

    private static String rms(List<Point> points, ToDoubleFunction<Point> predicted) {
        return Markdown.percent(Math.sqrt(points.stream()
                .mapToDouble(point -> Math.pow(predicted.applyAsDouble(point) / point.torque - 1, 2))
                .average()
                .orElseThrow()));
    }
}
