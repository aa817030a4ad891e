package tribopt.studies.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;

/** Rounds constants before their error is measured, so that the error is that of what is printed. */
public final class Figures {
    public static final int USUAL = 5;

    private Figures() {}

    public static double round(double value, int figures) {
        return new BigDecimal(value).round(new MathContext(figures)).doubleValue();
    }

    /** The figures that shares need, so that what they leave of one is still right. */
    public static int keeping(double left) {
        return Math.min(17, USUAL + (int) -Math.log10(Math.max(left, 1e-12)));
    }

    /** As a study writes it. */
    public static Node node(double si, Measure measure) {
        if (measure == Measure.NUMBER) {
            return new Node.Real(si, Node.NO_LINE);
        }
        double value = measure.usualUnit().fromSi(si);
        return new Node.Text(Numbers.converted(value, measure.usualUnit()) + " " + measure.usualSymbol(), Node.NO_LINE);
    }
}
