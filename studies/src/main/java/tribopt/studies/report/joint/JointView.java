package tribopt.studies.report.joint;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.ServiceLife;
import tribopt.studies.bindings.joint.JointModel;
import tribopt.studies.model.Values;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.report.page.Page;
import tribopt.studies.study.Evaluation;
import tribopt.studies.units.Measure;

/** The inserts on the socket, through each duty and as they wear. */
@AutoService(ModelView.class)
public final class JointView implements ModelView {
    private static final Axis PV = Axis.of("Mean pressure × speed", Measure.PRESSURE_SPEED.usualUnit());

    /** In nodes times steps: a few tenths of a second. */
    private static final int WORK = 12_000_000;

    private static final int FRAMES_A_DUTY = 128;
    private static final int MOST_SAMPLES = 5_000;

    /** Each figure repeats the outlines, so a layout of more parts than this gets only the playback. */
    private static final int MOST_PARTS_REPEATED = 2_500;

    /** What all the thumbnails of one group share. */
    private static final int THUMBNAIL_WORK = 32_000_000;

    private static final int THUMBNAIL_SAMPLES = 100_000;
    private static final int THUMBNAIL_PARTS = 10_000;

    @Override
    public String model() {
        return "spherical-joint";
    }

    @Override
    public List<String> scripts() {
        return List.of("socket.js", "player.js", "section.js");
    }

    @Override
    public List<Block> blocks(Exhibit exhibit) {
        JointDesign whole = JointModel.designOf(exhibit.design());
        JointSolver solver = newSolver();
        DrawingPlan plan = DrawingPlan.of(whole.without(Effect.Service.class), solver, WORK);
        JointDesign design = plan.design();
        PressureHistory history = new PressureHistory(solver, design, plan.accuracy(), FRAMES_A_DUTY);
        Optional<Inserts> shape = Inserts.of(design);
        if (shape.isEmpty()) {
            return List.of();
        }
        Inserts parts = shape.get();
        List<Block> blocks = new ArrayList<>(List.of(new Section(design, parts).figure()));
        if (history.duties().isEmpty()) {
            return blocks;
        }
        Socket socket = parts.socket(history.nodes(), MOST_SAMPLES);
        boolean hasMaps = history.isWhole() && parts.size() <= MOST_PARTS_REPEATED;
        String over = plan.isShortened() ? "the cycles drawn" : "all duties";
        if (hasMaps) {
            blocks.add(new Block.Figure(
                    "Largest pressure at each place",
                    SocketMap.ofPressure(
                            socket, history::largestAt, SocketMap.LARGEST_PRESSURE, history.largestPressure()),
                    "At any time in " + over + (whole.has(Effect.Service.class) ? ", when new." : "."),
                    false));
        }
        blocks.add(new Block.Figure(
                "Pressure through the duty",
                new DutyPlayback(design, dutyNames(exhibit, design), history, socket).json(),
                caption(plan, history),
                true));
        if (hasMaps && history.largestPv() > 0 && !whole.has(Effect.Service.class)) {
            blocks.add(new Block.Figure(
                    "Wear map",
                    SocketMap.ofWear(socket, node -> history.nodes().get(node).pv(), PV, history.largestPv()),
                    "The time mean over " + over + ", by their weights. "
                            + wearRate(design.material().wear(), history.largestPv()),
                    false));
        }
        return blocks;
    }

    @Override
    public List<Page.Section> furtherSections(Exhibit exhibit) {
        JointDesign design = JointModel.designOf(exhibit.design());
        if (!design.has(Effect.Service.class)) {
            return List.of();
        }
        ServiceLife life = newSolver().life(design, Accuracy.STANDARD, new JointResult());
        if (life.stages().isEmpty()) {
            return List.of();
        }
        Optional<Socket> socket = Inserts.of(design)
                .filter(parts -> fits(parts, 1))
                .map(parts -> parts.socket(life.nodes(), MOST_SAMPLES));
        return List.of(new Page.Section(
                "service", "Over its service life", new ServiceBlocks(exhibit, design, life).blocks(socket)));
    }

    @Override
    public List<Block> inputs(Exhibit exhibit) {
        JointDesign design = JointModel.designOf(exhibit.design());
        return List.of(DutySummary.table(design, dutyNames(exhibit, design)));
    }

    @Override
    public Optional<Json> thumbnail(Values values, int among) {
        JointDesign design = JointModel.designOf(values);
        Optional<Inserts> shape = Inserts.of(design).filter(parts -> fits(parts, among));
        if (shape.isEmpty()) {
            return Optional.empty();
        }
        JointSolver solver = newSolver();
        DrawingPlan plan = DrawingPlan.of(
                design.without(Effect.Service.class), solver, Math.min(WORK / 2, THUMBNAIL_WORK / among));
        if (plan.isAffordable()) {
            PressureHistory history =
                    new PressureHistory(solver, plan.design(), among == 1 ? plan.accuracy() : Accuracy.STANDARD, 0);
            if (history.isWhole() && history.largestPressure() > 0) {
                Socket socket = shape.get().socket(history.nodes(), Math.min(MOST_SAMPLES, THUMBNAIL_SAMPLES / among));
                String name = "Largest pressure"
                        + (plan.isShortened()
                                ? " in the first cycles"
                                : design.has(Effect.Service.class) ? " when new" : "");
                return Optional.of(SocketMap.ofPressure(
                        socket,
                        history::largestAt,
                        Axis.of(name, Measure.PRESSURE.usualUnit()),
                        history.largestPressure()));
            }
        }
        return outline(values, among);
    }

    @Override
    public Optional<Json> outline(Values values, int among) {
        JointDesign design = JointModel.designOf(values);
        return Inserts.of(design).filter(parts -> fits(parts, among)).map(parts -> new Json()
                .put("kind", "socket")
                .put("parts", parts.socket(List.of(), 1).parts()));
    }

    /** Each drawing has its own solver, so that the arrays of a large mesh are freed before the next solution. */
    private static JointSolver newSolver() {
        return new JointSolver(Kernel.best());
    }

    /** As the study names them, or else by their paths. */
    private static List<String> dutyNames(Exhibit exhibit, JointDesign design) {
        Evaluation shown = exhibit.evaluation();
        return IntStream.range(0, design.duties().size())
                .mapToObj(index -> "duty." + index)
                .map(path -> Objects.requireNonNullElse(
                        shown.study().design().field(path + ".name").text(shown.point()), path))
                .toList();
    }

    private static boolean fits(Inserts parts, int among) {
        return parts.size() <= Math.min(MOST_PARTS_REPEATED, THUMBNAIL_PARTS / among);
    }

    private static String caption(DrawingPlan plan, PressureHistory history) {
        StringBuilder caption = new StringBuilder("The socket is seen from outside, along its pole; the circles are"
                + " polar angles. Each duty opens at the instant of its highest pressure.");
        if (plan.isShortened()) {
            caption.append(" A long duty is drawn for its first cycles only; the outputs cover all of them.");
        }
        if (history.duties().stream().anyMatch(DutyHistory::keepsOnlyEnds)) {
            caption.append(
                    " The slider visits the first cycle drawn and the last. Where cycles crowd, a curve becomes the band that they span.");
        }
        if (!plan.accuracy().equals(Accuracy.FINE)) {
            caption.append(" Drawn at plain accuracy.");
        }
        if (!history.isWhole()) {
            caption.append(" The last duty ends where the joint fails.");
        }
        return caption.toString();
    }

    private static String wearRate(Material.@Nullable Wear wear, double pv) {
        if (wear == null || !Double.isFinite(wear.allowance() / wear.factor())) {
            return "By Archard's law, the depth worn is in proportion to it.";
        }
        double life = wear.allowance() / (wear.factor() * pv);
        return "At its largest, " + PV.unit().show(pv) + ", it would wear "
                + Measure.LENGTH.usualUnit().show(wear.allowance()) + " deep in "
                + Measure.TIME.usualUnit().showResult(life, 3) + ".";
    }
}
