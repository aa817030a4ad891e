package tribopt.studies.bindings.lune;

import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.lune.Lune;
import tribopt.engine.lune.LuneDesign;
import tribopt.engine.lune.LuneFault;
import tribopt.engine.lune.LuneResult;
import tribopt.engine.lune.LuneSection;
import tribopt.engine.lune.LuneSolver;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Causes;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** Runs the lune's solver on a study's designs. */
final class LuneWorkspace implements Workspace {
    static final Causes<LuneFault> CAUSES = new Causes<>(LuneFault.class, (fault, name) -> switch (fault) {
        case LUNE_TOO_SMALL -> Cause.invalid(name, "lune_radius", "ball_radius", "shape");
        case BALL_ON_RIM -> Cause.invalid(name, "offset", "cone_angle", "ball_radius", "shape");
    });

    private static final Unit MILLIMETRES = Measure.LENGTH.usualUnit();
    private static final double LARGE_CONTACT = 0.4;
    private static final int STEPS_A_SIDE = 100;

    private final LuneSolver solver = new LuneSolver();
    private final LuneResult result = new LuneResult();

    @Override
    public void solve(Values design, Accuracy accuracy, Answer answer) {
        solver.solve(LuneKeys.build(design), result);
        if (CAUSES.report(result.faults(), answer)) {
            return;
        }
        answer.set(LuneModel.LUNE_RADIUS, result.luneRadius());
        answer.set(LuneModel.SEMI_MAJOR, result.semiMajor());
        answer.set(LuneModel.SEMI_MINOR, result.semiMinor());
        answer.set(LuneModel.PEAK_PRESSURE, result.peakPressure());
        answer.set(LuneModel.APPROACH, result.approach());
        answer.set(LuneModel.CONTACT_RATIO, result.contactRatio());
        answer.set(LuneModel.EDGE_MARGIN, result.edgeMargin());
        answer.set(LuneModel.RIM_DIAMETER, result.rimDiameter());
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        if (CAUSES.explain(result.faults(), notes, fault -> message(fault, design))) {
            return;
        }
        if (result.contactRatio() > LARGE_CONTACT) {
            notes.warn("contact_ratio is " + Numbers.rounded(result.contactRatio(), 3)
                    + "; above 0.4 the contact is not small beside the ball, and Hertz's theory fails");
        }
        if (result.edgeMargin() < 0) {
            notes.warn("the contact runs " + MILLIMETRES.show(-result.edgeMargin())
                    + " over the rim, where the pressure will be higher than Hertz's; lower the offset");
        }
        notes.absent(LuneModel.EDGE_MARGIN, "only a cone has a rim");
        notes.absent(LuneModel.RIM_DIAMETER, "only a cone has a rim");
    }

    /** Two curves side by side: the pressure along the ellipse's axes, and the section. */
    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        history.columns(List.of(
                History.Column.of("along_major", Measure.LENGTH),
                History.Column.of("along_minor", Measure.LENGTH),
                History.Column.of("pressure", Measure.PRESSURE),
                History.Column.of("sideways", Measure.LENGTH),
                History.Column.of("ball_height", Measure.LENGTH),
                History.Column.of("wall_height", Measure.LENGTH)));
        LuneDesign lune = LuneKeys.build(design);
        solver.solve(lune, result);
        if (result.faults().any()) {
            return;
        }
        LuneSection section = new LuneSection(lune);
        double reach = lune.lune() instanceof Lune.Cone
                ? 1.1 * Math.max(lune.ballRadius(), result.rimDiameter() / 2)
                : lune.ballRadius();
        for (int step = -STEPS_A_SIDE; step <= STEPS_A_SIDE; step++) {
            double share = (double) step / STEPS_A_SIDE;
            history.row(
                    share * result.semiMajor(),
                    share * result.semiMinor(),
                    result.peakPressure() * Math.sqrt(1 - share * share),
                    share * reach,
                    section.ballHeight(share * reach),
                    section.wallHeight(share * reach));
        }
    }

    private static String message(LuneFault fault, Values design) {
        double ballRadius = LuneKeys.build(design).ballRadius();
        return switch (fault) {
            case LUNE_TOO_SMALL ->
                "the ball does not fit its lune: lune_radius, " + MILLIMETRES.show(LuneKeys.luneRadius(design))
                        + ", must be larger than ball_radius, " + MILLIMETRES.show(ballRadius);
            case BALL_ON_RIM ->
                "the ball rests on the rim and not on the cone's wall; the offset must be below ball_radius * sin(cone_angle) = "
                        + MILLIMETRES.show(ballRadius * Math.sin(LuneKeys.coneAngle(design)));
        };
    }
}
