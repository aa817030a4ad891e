package tribopt.engine.lune;

/**
 * Solves a ball in a lune. A solver is a workspace for one thread and allocates nothing. Its answer does not depend on
 * what it solved before.
 *
 * <pre>{@code
 * Solid steel = new Solid(210e9, 0.3);
 * LuneResult result = new LuneResult();
 * new LuneSolver().solve(new LuneDesign(5e-3, new Lune.Cone(Math.toRadians(45), 1e-3), 400, steel, steel), result);
 * result.peakPressure(); // 2.32 GPa
 * }</pre>
 */
public final class LuneSolver {
    private final ContactEllipse ellipse = new ContactEllipse();

    /** Overwrites the caller's {@code result}. */
    public void solve(LuneDesign design, LuneResult result) {
        result.clear();
        if (design.lune() instanceof Lune.Cone cone) {
            solveCone(design, cone, result);
        } else if (design.lune() instanceof Lune.Groove groove) {
            solveRound(design, groove.radius(), result);
        } else if (design.lune() instanceof Lune.Sphere sphere) {
            solveRound(design, sphere.radius(), result);
        }
    }

    private void solveCone(LuneDesign design, Lune.Cone cone, LuneResult result) {
        double sine = Math.sin(cone.halfAngle());
        double cosine = Math.cos(cone.halfAngle());
        double contactDepth = design.ballRadius() * sine - cone.offset();
        if (contactDepth <= 0) {
            result.faults().add(LuneFault.BALL_ON_RIM, -contactDepth / design.ballRadius());
            return;
        }
        double toRim = contactDepth / cosine;
        // The circle through the contact point and the rim, (x² + m²) / 2m, reduces to r + m tan²α / 2.
        press(design, toRim * sine / (2 * cosine), result);
        result.edgeMargin = toRim - result.semiMinor;
        result.rimDiameter = 2 * (design.ballRadius() * cosine + toRim * sine);
    }

    private void solveRound(LuneDesign design, double luneRadius, LuneResult result) {
        if (luneRadius <= design.ballRadius()) {
            result.faults().add(LuneFault.LUNE_TOO_SMALL, 1 - luneRadius / design.ballRadius());
        } else {
            press(design, luneRadius - design.ballRadius(), result);
        }
    }

    /** Takes R − r and not R, so that a close fit keeps its digits. */
    private void press(LuneDesign design, double play, LuneResult result) {
        double ballRadius = design.ballRadius();
        result.luneRadius = ballRadius + play;
        double gapAlongMajor = play / (2 * ballRadius * result.luneRadius);
        ellipse.fit(design.lune() instanceof Lune.Sphere ? 1 : result.luneRadius / play);
        double compliance =
                design.ballMaterial().compliance() + design.luneMaterial().compliance();
        double load = 3 * design.force() / (2 * Math.PI);
        result.semiMajor = Math.cbrt(load * ellipse.firstKind * ellipse.share * compliance / gapAlongMajor);
        result.semiMinor = result.semiMajor * ellipse.aspect;
        result.peakPressure = load / (result.semiMajor * result.semiMinor);
        result.approach = result.peakPressure * result.semiMinor * ellipse.firstKind * compliance;
        result.contactRatio = result.semiMajor / ballRadius;
    }
}
