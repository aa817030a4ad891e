package tribopt.bench.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The published claims that petals beat a cap, and staggered tiers beat strips. */
final class Claims {
    private static final String LAYOUT = "layout [-]";
    private static final String COUNT = "layout.count [-]";
    private static final String FRICTION = "friction [-]";
    private static final String AREA = "insert_area [mm2]";
    private static final String TO = "layout.to [deg]";
    private static final String TAPER = "layout.taper [-]";
    private static final List<String> LAWS = List.of("constant", "power");

    private Claims() {}

    static Markdown petals(Sweep sweep) {
        Markdown table = new Markdown(
                "friction", "cap to", "petals to", "2 petals", "3 petals", "4 petals", "6 petals", "8 petals");
        for (String law : LAWS) {
            Sweep caps = sweep.where(FRICTION, law).where(LAYOUT, "cap");
            for (double area : caps.distinct(AREA)) {
                Sweep cap = caps.where(AREA, area);
                Sweep petals =
                        sweep.where(FRICTION, law).where(LAYOUT, "petals").where(AREA, area);
                for (double reach : petals.distinct(TO)) {
                    List<String> cells = new ArrayList<>(
                            List.of(law, degrees(cap.distinct(TO).get(0)), degrees(reach)));
                    for (double count : petals.distinct(COUNT)) {
                        cells.add(range(
                                petals.where(TO, reach).where(COUNT, count).torques(),
                                cap.torques().getMin()));
                    }
                    table.add(cells);
                }
            }
        }
        return table;
    }

    static Markdown staggered(Sweep sweep) {
        Markdown table = new Markdown(
                "friction",
                "count",
                "against strips at their best phase: taper 0.5",
                "1",
                "2",
                "at their worst: taper 0.5",
                "1",
                "2");
        for (String law : LAWS) {
            for (double count : sweep.distinct(COUNT)) {
                Sweep alike = sweep.where(FRICTION, law).where(COUNT, count);
                DoubleSummaryStatistics strips = alike.where(LAYOUT, "pads").torques();
                Sweep tiers = alike.where(LAYOUT, "staggered");
                List<String> cells = new ArrayList<>(List.of(law, Markdown.fixed(count, 0)));
                for (double base : new double[] {strips.getMin(), strips.getMax()}) {
                    for (double taper : tiers.distinct(TAPER)) {
                        cells.add(Markdown.change(
                                tiers.where(TAPER, taper).torques().getMin(), base));
                    }
                }
                table.add(cells);
            }
        }
        return table;
    }

    /** Over the phases, or the best alone where they hardly differ. */
    private static String range(DoubleSummaryStatistics torques, double base) {
        String best = Markdown.change(torques.getMin(), base);
        return torques.getMax() < 1.1 * torques.getMin()
                ? best
                : best + " to " + Markdown.change(torques.getMax(), base);
    }

    private static String degrees(double angle) {
        return Markdown.fixed(angle, 0) + "°";
    }
}
