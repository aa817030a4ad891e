package tribopt.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.HarmonicDuty;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.Profile;
import tribopt.engine.joint.Vector3;

/** A valid layout of each kind, drawn from a seed, and its area in closed form. */
public record Layouts(Layout layout, double area) {
    public static final double RADIUS = 25e-3;
    public static final double THICKNESS = 0.5e-3;

    public static Layouts random(int kind, long seed) {
        Random random = new Random(seed);
        Layouts drawn = draw(kind, random);
        while (InsertPart.of(drawn.layout, RADIUS).isEmpty()) {
            drawn = draw(kind, random);
        }
        return drawn;
    }

    /** Elastic, bilateral and lightly loaded, so that any layout carries it and is meshed whole. */
    public JointDesign joint() {
        HarmonicDuty duty =
                new HarmonicDuty(1, new Vector3(0, 0, 0.01), Vector3.ZERO, 0, new Vector3(1, 0, 0), 0.2, 1, 1);
        return new JointDesign(
                RADIUS,
                THICKNESS,
                0,
                Profile.EVEN,
                Contact.BILATERAL,
                layout,
                Material.linear(800e6, CreepKernel.ELASTIC),
                Friction.of(new FrictionLaw.Constant(0.06)),
                List.of(duty));
    }

    private static Layouts draw(int kind, Random random) {
        double from = random.nextDouble(0.05, 0.9);
        double to = from + random.nextDouble(0.1, kind < 2 || kind > 4 ? Math.PI - from : 0.65);
        double phase = random.nextDouble(-7, 7);
        int count = random.nextInt(1, 9);
        double area = random.nextDouble(50e-6, 1500e-6);
        double width = random.nextDouble(0.5e-3, 20e-3);
        return switch (kind) {
            case 0 -> new Layouts(new Layout.Cap(to), zone(0, to, 2 * Math.PI));
            case 1 -> new Layouts(new Layout.Ring(from, to), zone(from, to, 2 * Math.PI));
            case 2 -> new Layouts(new Layout.Pads(count, from, to, width, phase), count * width * RADIUS * (to - from));
            case 3 -> new Layouts(new Layout.Petals(count, random.nextBoolean() ? to : Math.PI / 2, area, phase), area);
            case 4 ->
                new Layouts(
                        new Layout.Staggered(count, from, (from + to) / 2, to, area, random.nextDouble(0.2, 3), phase),
                        area);
            case 5 -> patches(from, to, phase, count, random);
            default -> grid(random.nextBoolean() ? 0 : from, to, random);
        };
    }

    /** Side by side, some of them touching, and of two thicknesses. */
    private static Layouts patches(double from, double to, double phase, int count, Random random) {
        List<Layout.Patch> patches = new ArrayList<>();
        double area = 0;
        for (int index = 0; index < count; index++) {
            double span = 2 * Math.PI / count * (random.nextBoolean() ? 1 : random.nextDouble(0.1, 1));
            double start = random.nextBoolean() ? from : (from + to) / 2;
            patches.add(new Layout.Patch(
                    start, to, phase + 2 * Math.PI * index / count, span, random.nextBoolean() ? 0 : 1e-6));
            area += zone(start, to, span);
        }
        return new Layouts(new Layout.Patches(patches), area);
    }

    private static Layouts grid(double from, double to, Random random) {
        int bands = random.nextInt(1, 9);
        int sectors = random.nextInt(1, 25);
        double fill = random.nextDouble(0.3, 1);
        List<String> cells = new ArrayList<>();
        double area = 0;
        for (int band = 0; band < bands; band++) {
            String row = String.join(
                    "",
                    IntStream.range(0, sectors)
                            .mapToObj(sector -> random.nextDouble() < fill ? "#" : ".")
                            .toList());
            cells.add(row);
            double span = 2 * Math.PI * row.replace(".", "").length() / sectors;
            area += zone(from + (to - from) * band / bands, from + (to - from) * (band + 1) / bands, span);
        }
        return new Layouts(new Layout.Grid(from, to, cells), area);
    }

    private static double zone(double from, double to, double span) {
        return RADIUS * RADIUS * span * (Math.cos(from) - Math.cos(to));
    }
}
