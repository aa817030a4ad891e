package tribopt.optimize;

import java.io.Serializable;
import java.util.Arrays;

/** The result of one evaluation, as a buffer that is written again and again. */
public final class Score implements Serializable {
    private static final long serialVersionUID = 1;

    /** From best to worst. */
    public enum Grade {
        SOLVED,
        /** Well formed, but it cannot do its job at all. */
        FAILED,
        INVALID
    }

    /** How many objectives, limits and outputs a problem has. */
    public record Shape(int objectives, int limits, int outputs) implements Serializable {}

    private final double[] objectives;
    private final double[] limits;
    private final double[] outputs;
    private Grade grade = Grade.SOLVED;
    private double severity;
    private int cause = -1;
    private double yieldExcess;

    public Score(Shape shape) {
        objectives = new double[shape.objectives()];
        limits = new double[shape.limits()];
        outputs = new double[shape.outputs()];
    }

    /** The live array of values to minimise. A design with one that is not finite is never feasible. */
    public double[] objectives() {
        return objectives;
    }

    /** The live array of each limit's excess, relative to its size: met at zero or below, and missed where NaN. */
    public double[] limits() {
        return limits;
    }

    /** The live array of values that are stored and summarised; NaN where one does not exist. */
    public double[] outputs() {
        return outputs;
    }

    public Grade grade() {
        return grade;
    }

    /** Of a design that is not solved: a positive number that shrinks as the design nears one that is. */
    public double severity() {
        return severity;
    }

    /** The problem's own code for why a design is not solved, or −1. */
    public int cause() {
        return cause;
    }

    /**
     * Where a yield is required: the worst excess of the last part that must still meet the limits. The yield is met at
     * zero or below, and unknown where NaN. Zero where none is required.
     */
    public double yieldExcess() {
        return yieldExcess;
    }

    /** For the search; an evaluator leaves it alone. */
    public void yieldExcess(double excess) {
        yieldExcess = excess;
    }

    /** Marks the design as solved; the evaluator fills the arrays. */
    public void solved() {
        grade = Grade.SOLVED;
        severity = 0;
        cause = -1;
        yieldExcess = 0;
    }

    /** Marks the design as having no values. */
    public void unsolved(Grade how, double howBadly, int why) {
        grade = how;
        severity = howBadly;
        cause = why;
        yieldExcess = 0;
        Arrays.fill(objectives, Double.NaN);
        Arrays.fill(limits, Double.NaN);
        Arrays.fill(outputs, Double.NaN);
    }

    public boolean isFeasible() {
        boolean feasible = grade == Grade.SOLVED && yieldExcess <= 0;
        for (double objective : objectives) {
            feasible &= Double.isFinite(objective);
        }
        for (double excess : limits) {
            feasible &= excess <= 0;
        }
        return feasible;
    }

    public void copyFrom(Score other) {
        System.arraycopy(other.objectives, 0, objectives, 0, objectives.length);
        System.arraycopy(other.limits, 0, limits, 0, limits.length);
        System.arraycopy(other.outputs, 0, outputs, 0, outputs.length);
        grade = other.grade;
        severity = other.severity;
        cause = other.cause;
        yieldExcess = other.yieldExcess;
    }

    public Score copy() {
        Score copy = new Score(new Shape(objectives.length, limits.length, outputs.length));
        copy.copyFrom(this);
        return copy;
    }
}
