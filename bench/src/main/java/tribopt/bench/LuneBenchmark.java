package tribopt.bench;

import org.openjdk.jmh.annotations.Benchmark;
import tribopt.engine.lune.Lune;
import tribopt.engine.lune.LuneDesign;
import tribopt.engine.lune.LuneResult;
import tribopt.engine.lune.LuneSolver;
import tribopt.engine.lune.Solid;

/** A 10 mm steel ball in a cone, and in a groove that all but conforms to it. */
public class LuneBenchmark extends ModelBenchmark {
    private final Solid steel = new Solid(210e9, 0.3);
    private final LuneDesign cone = new LuneDesign(5e-3, new Lune.Cone(Math.PI / 4, 1e-3), 400, steel, steel);
    private final LuneDesign groove = new LuneDesign(5e-3, new Lune.Groove(5.005e-3), 400, steel, steel);
    private final LuneSolver solver = new LuneSolver();
    private final LuneResult result = new LuneResult();

    @Benchmark
    public LuneResult cone() {
        solver.solve(cone, result);
        return result;
    }

    @Benchmark
    public LuneResult tightGroove() {
        solver.solve(groove, result);
        return result;
    }
}
