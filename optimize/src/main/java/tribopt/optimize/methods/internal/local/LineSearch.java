package tribopt.optimize.methods.internal.local;

import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;

/**
 * Finds how far to go along one step of SQP. A trial costs one evaluation and a gradient costs many, so it pays to be
 * nearly exact. The objective and each limit are modelled as parabolas through the last trial.
 */
final class LineSearch {
    private static final int MOST_TRIALS = 5;
    private static final int MOST_BACKTRACKS = 3;
    /** Another trial must promise this share more than the gain so far. */
    private static final double WORTH_A_TRIAL = 0.03;

    private static final double SHORTEST = 0.05;
    private static final double LONGEST = 30;
    private static final double SCAN_RATIO = 1.15;

    private final FitnessFunction function;
    private final RealBox box;
    private final ExactPenalty penalty;
    private final Linearization centre;
    private final LocalModel.Step step;
    private final double[] modelled;
    /** The path is x + t·step + t²·correction, which follows curved limits. */
    private double[] correction;

    private Individual last;
    private double[] lastValues;
    private double lastLength = 1;
    private Individual best;
    private double bestLength = 1;
    private double gain;

    /** Tries the whole step. */
    LineSearch(
            FitnessFunction function, RealBox box, ExactPenalty penalty, Linearization centre, LocalModel.Step step) {
        this.function = function;
        this.box = box;
        this.penalty = penalty;
        this.centre = centre;
        this.step = step;
        modelled = new double[centre.values().length];
        correction = new double[box.size()];
        last = function.individual(box.point(step.coordinates()));
        lastValues = penalty.values(last.fitness());
        best = last;
        gain = gainOf(lastValues);
    }

    /** The second-order correction: solves again with each limit raised by what its plane missed. */
    void correct(LocalModel model, double radius) {
        double[] coordinates =
                model.solve(radius, Vectors.minus(lastValues, step.values()), 1).coordinates();
        Individual corrected = function.individual(box.point(coordinates));
        double[] values = penalty.values(corrected.fitness());
        if (gainOf(values) > gain) {
            correction = Vectors.minus(coordinates, step.coordinates());
            accept(corrected, values, 1);
        }
    }

    void refine() {
        for (int trial = 0;
                trial < (gain > 0 ? MOST_TRIALS : MOST_BACKTRACKS) && (gain <= 0 || lastValues.length > 0);
                trial++) {
            // A value is often undefined just at the end of a range, as a logarithm is at zero.
            double length = lastValues.length > 0 ? nextLength() : lastLength * (trial == 0 ? 0.9 : 0.3);
            if (gain > 0 && !(modelledGain(length) > (1 + WORTH_A_TRIAL) * gain)) {
                return;
            }
            double[] coordinates = centre.at().clone();
            for (int axis = 0; axis < coordinates.length; axis++) {
                coordinates[axis] +=
                        length * (step.coordinates()[axis] - coordinates[axis] + length * correction[axis]);
            }
            Individual next = function.individual(box.point(coordinates));
            double before = gain;
            boolean wasUndefined = lastValues.length == 0;
            accept(next, penalty.values(next.fitness()), length);
            if (wasUndefined ? gain > 0 : before > 0 && gain == before && length < bestLength) {
                return;
            }
        }
    }

    Individual best() {
        return best;
    }

    Individual last() {
        return last;
    }

    /** The best trial's share of the whole step. */
    double length() {
        return bestLength;
    }

    double gain() {
        return gain;
    }

    private void accept(Individual trial, double[] values, double length) {
        last = trial;
        lastValues = values;
        lastLength = length;
        if (gainOf(values) > gain) {
            best = trial;
            bestLength = length;
            gain = gainOf(values);
        }
    }

    private double nextLength() {
        double longest = gain > 0 ? Math.min(LONGEST * bestLength, Math.max(1, roomInBox())) : lastLength / 2;
        double chosen = SHORTEST * lastLength;
        double most = modelledGain(chosen);
        for (double length = longest; length > SHORTEST * lastLength; length /= SCAN_RATIO) {
            double promised = modelledGain(length);
            if (promised > most) {
                most = promised;
                chosen = length;
            }
        }
        double slope = step.values()[0] - centre.values()[0];
        double vertex =
                -slope * lastLength * lastLength / (2 * (lastValues[0] - centre.values()[0] - slope * lastLength));
        return vertex > 1e-3 * lastLength && vertex < longest && modelledGain(vertex) > most ? vertex : chosen;
    }

    /** The length at which the first variable that moves meets the end of its range. */
    private double roomInBox() {
        double room = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < correction.length; axis++) {
            double at = centre.at()[axis];
            double change = step.coordinates()[axis] - at;
            room = change == 0 ? room : Math.min(room, (change > 0 ? 1 - at : -at) / change);
        }
        return room;
    }

    private double modelledGain(double length) {
        double share = length / lastLength;
        for (int value = 0; value < modelled.length; value++) {
            double own = centre.values()[value];
            double slope = step.values()[value] - own;
            modelled[value] = own + slope * length + share * share * (lastValues[value] - own - slope * lastLength);
        }
        return gainOf(modelled);
    }

    private double gainOf(double[] values) {
        return penalty.merit(centre.values()) - penalty.merit(values);
    }
}
