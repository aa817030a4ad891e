package tribopt.bench;

import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;

/** Solves neighbours of one joint in turn, so that the processor cannot learn the branches of a single design. */
final class JointRounds {
    private final JointDesign[] designs = new JointDesign[61];
    private final JointSolver solver;
    private final JointResult result = new JointResult();
    private int turn;

    JointRounds(EightPads joint, Kernel kernel) {
        solver = new JointSolver(kernel);
        for (int index = 0; index < designs.length; index++) {
            designs[index] = joint.design(EightPads.CLEARANCE * (0.9 + 0.2 * index / designs.length));
        }
    }

    JointResult solveNext(Accuracy accuracy) {
        turn = (turn + 23) % designs.length;
        solver.solve(designs[turn], accuracy, result);
        if (result.faults().any()) {
            throw new IllegalStateException("the benchmark's joint has a fault");
        }
        return result;
    }
}
