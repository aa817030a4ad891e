package tribopt.studies.fit.curve;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tribopt.studies.table.Column;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** Tells from a table's headings how the specimen was deformed. The inserts need the modulus along the load. */
final class Deformation {
    private static final Pattern SHEAR = Pattern.compile(
            "(?iu:shear|torsion|schub|scher|cisaill|сдвиг)|^(?:log\\W*+)?(?:G|Gr|γ)(?![\\p{L}\\d])|^τ.*Pa");
    private static final Pattern AXIAL = Pattern.compile(
            "(?iu:young|(?<!ex)tensi|compress|axial|flex|zug|druck)|^(?:log\\W*+)?(?:E|Er|Ec|D|ε|σ)(?!\\p{L})");
    private static final Pattern FREE_BAR = Pattern.compile("(?iu)young|(?<!ex)tensi|flex|zug");
    private static final Pattern OTHER =
            Pattern.compile("(?iu)bulk|volum|storage|loss|complex|dynamic|speicher|verlust|lateral|transverse");
    private static final String GLUED =
            "For a layer that is glued down, write youngs_modulus in place of modulus, and add poisson";

    private Deformation() {}

    /** Young's modulus over the measured one: 2 (1 + ν) for a shear test, and otherwise 1. */
    static double toAxial(
            Table table, Column measured, CurveOptions options, List<String> notes, List<String> warnings) {
        String heading = table.heading(measured);
        String said = table.name() + ": " + Wording.quote(heading);
        if (OTHER.matcher(heading).find() && !options.isAxial()) {
            throw new BadInputException(said + " is no result of a creep or relaxation test along the load; choose "
                    + "another column with --columns, or say --axial if it is one");
        }
        boolean isAxial =
                AXIAL.matcher(heading).find() && !SHEAR.matcher(heading).find();
        if (!Double.isNaN(options.poisson())) {
            if (isAxial) {
                throw new BadInputException(said + " is from no shear test, so --poisson has no use; remove it");
            }
            double factor = 2 * (1 + options.poisson());
            notes.add("The test is in shear, so its modulus is multiplied by 2 (1 + ν) = " + Numbers.rounded(factor, 4)
                    + ". That gives Young's modulus. " + GLUED + " = " + Numbers.rounded(options.poisson(), 4) + ".");
            return factor;
        }
        if (!isAxial && !options.isAxial()) {
            Stream.concat(Stream.of(heading), table.headings().values().stream())
                    .filter(any -> SHEAR.matcher(any).find())
                    .findFirst()
                    .ifPresent(shear -> {
                        throw new BadInputException(table.name() + ": " + Wording.quote(shear)
                                + " shows a shear test, and the inserts need more than the shear modulus; give "
                                + "Poisson's ratio, as in --poisson 0.4, or say --axial if the test was not in shear");
                    });
            if (SHEAR.matcher(table.title()).find()) {
                warnings.add(table.name() + ": the title speaks of shear, but the test is taken to be along the load; "
                        + "for a shear test give Poisson's ratio, as in --poisson 0.4");
            }
        }
        if (FREE_BAR.matcher(heading).find()) {
            notes.add("A free bar gives Young's modulus. " + GLUED + ".");
        }
        return 1;
    }
}
