package tribopt.engine.coupling;

import tribopt.engine.coupling.CouplingDesign.Corrector;
import tribopt.engine.coupling.CouplingDesign.MainSprings;

/** The scalar twin, and the place to read the formulas. */
final class ScalarSpringLoops extends SpringLoops {
    @Override
    void turn(double origin, CouplingCurve curve) {
        for (int index = 0; index < curve.size(); index++) {
            double half = (curve.twists[index] - origin) * 0.5;
            double square = half * half;
            double series = SINE_SERIES[0];
            for (int term = 1; term < SINE_SERIES.length; term++) {
                series = series * square + SINE_SERIES[term];
            }
            double halfSine = series * half;
            double versine = halfSine * halfSine * 2;
            curve.versines[index] = versine;
            curve.sines[index] = Math.sqrt(4 - versine * 2) * halfSine;
        }
    }

    /** Lengths are over the radius. The pair's springs differ in the sign of their length along the tangent. */
    @Override
    void mainOnArcs(MainSprings main, int sets, CouplingCurve curve) {
        double scale = sets * main.stiffness() * main.radius() * main.radius();
        double push = scale * main.freeLength() / main.radius();
        for (int index = 0; index < curve.size(); index++) {
            curve.mainTorques[index] = curve.sines[index] * (2 * scale);
            curve.stiffnesses[index] = (1 - curve.versines[index]) * (2 * scale);
        }
        addMainSpring(main.length() / main.radius(), push, curve);
        addMainSpring(-main.length() / main.radius(), push, curve);
    }

    private static void addMainSpring(double length, double push, CouplingCurve curve) {
        for (int index = 0; index < curve.size(); index++) {
            double sine = curve.sines[index];
            double versine = curve.versines[index];
            double cosine = 1 - versine;
            double along = sine - length;
            double inverse = 1 / Math.sqrt(along * along + versine * versine);
            double arm = (cosine * length - sine) * inverse;
            curve.mainTorques[index] += arm * push;
            curve.stiffnesses[index] += (arm * arm - (sine * length + cosine)) * inverse * push;
        }
    }

    @Override
    void mainOnLines(MainSprings main, int sets, CouplingCurve curve) {
        double scale = 2.0 * sets * main.stiffness() * main.radius() * main.radius();
        for (int index = 0; index < curve.size(); index++) {
            double secant = 1 / (1 - curve.versines[index]);
            curve.mainTorques[index] = curve.sines[index] * secant * scale;
            curve.stiffnesses[index] = secant * secant * scale;
        }
    }

    @Override
    void correctorOnArcs(Corrector corrector, int sets, CouplingCurve curve) {
        double radii = corrector.innerRadius() * corrector.outerRadius();
        double scale = sets * corrector.stiffness() * radii;
        double lengthSquared = corrector.length() * corrector.length();
        double freeLength = corrector.freeLength();
        for (int index = 0; index < curve.size(); index++) {
            double sine = curve.sines[index];
            double versine = curve.versines[index];
            double inverse = 1 / Math.sqrt(versine * (2 * radii) + lengthSquared);
            double freeRatio = inverse * freeLength;
            double lean = sine * inverse;
            curve.correctorTorques[index] = (freeRatio - 1) * sine * scale;
            curve.stiffnesses[index] -= ((1 - versine) * (freeRatio - 1) - lean * lean * freeRatio * radii) * scale;
        }
    }

    @Override
    void correctorOnLines(Corrector corrector, int sets, CouplingCurve curve) {
        double innerRadius = corrector.innerRadius();
        double scale = sets * corrector.stiffness() * innerRadius * corrector.outerRadius();
        double lengthSquared = corrector.length() * corrector.length();
        double freeLength = corrector.freeLength();
        for (int index = 0; index < curve.size(); index++) {
            double secant = 1 / (1 - curve.versines[index]);
            double tangent = curve.sines[index] * secant;
            double shift = tangent * innerRadius;
            double inverse = 1 / Math.sqrt(shift * shift + lengthSquared);
            double freeRatio = inverse * freeLength;
            curve.correctorTorques[index] = (freeRatio - 1) * tangent * scale;
            curve.stiffnesses[index] -= (inverse * inverse * freeRatio * lengthSquared - 1) * secant * secant * scale;
        }
    }
}
