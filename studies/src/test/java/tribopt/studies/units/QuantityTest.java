package tribopt.studies.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.text.BadInputException;

class QuantityTest {
    /** The inch-pound factors are those of NIST SP 811. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    25 mm        | LENGTH      | 0.025
                    25mm         | LENGTH      | 0.025
                    20 µm        | LENGTH      | 2e-5
                    20 μm        | LENGTH      | 2e-5
                    20um         | LENGTH      | 2e-5
                    0,5 mm       | LENGTH      | 0.0005
                    0,500 mm     | LENGTH      | 0.0005
                    1 1/2 in     | LENGTH      | 0.0381
                    −3 mm        | LENGTH      | -0.003
                    1.5e-3 m     | LENGTH      | 0.0015
                    400 mm²      | AREA        | 4e-4
                    400 mm^2     | AREA        | 4e-4
                    15°          | ANGLE       | 0.2617993877991494
                    30 kN        | FORCE       | 30000
                    1 000 N      | FORCE       | 1000
                    1,000.5 N    | FORCE       | 1000.5
                    1 lbf        | FORCE       | 4.4482216152605
                    3 N·m        | TORQUE      | 3
                    3 Nm         | TORQUE      | 3
                    3 N*m        | TORQUE      | 3
                    1 lbf ft     | TORQUE      | 1.3558179483314
                    800 N/mm2    | PRESSURE    | 8e8
                    800 MPA      | PRESSURE    | 8e8
                    1 psi        | PRESSURE    | 6894.757293168
                    15 mPa s     | VISCOSITY   | 0.015
                    15 cP        | VISCOSITY   | 0.015
                    0.05 1/s     | RATE        | 0.05
                    60 rpm       | SHAFT_SPEED | 6.283185307179586
                    1 Hz         | SHAFT_SPEED | 6.283185307179586
                    2 rad/s      | SHAFT_SPEED | 2
                    30 1/min     | FREQUENCY   | 0.5
                    30 rpm       | FREQUENCY   | 0.5
                    8 h          | TIME        | 28800
                    5 %          | NUMBER      | 0.05
                    30 KN        | FORCE       | 30000
                    2 Kg         | MASS        | 2
                    23 degC      | TEMPERATURE | 296.15
                    23 °C        | TEMPERATURE | 296.15
                    23℃          | TEMPERATURE | 296.15
                    23 ºC        | TEMPERATURE | 296.15
                    23° C        | TEMPERATURE | 296.15
                    23 deg c     | TEMPERATURE | 296.15
                    23 Celsius   | TEMPERATURE | 296.15
                    -40 °F       | TEMPERATURE | 233.15
                    212 degF     | TEMPERATURE | 373.15
                    296.15 K     | TEMPERATURE | 296.15
                    51.6 degC    | TEMPERATURE_DIFFERENCE | 51.6
                    9 °F         | TEMPERATURE_DIFFERENCE | 5
                    2 °C/W       | THERMAL_RESISTANCE     | 2
                    2 K/kW       | THERMAL_RESISTANCE     | 0.002
                    80 kJ/mol    | MOLAR_ENERGY           | 80000
                    46 cSt       | KINEMATIC_VISCOSITY    | 46e-6
                    46 mm²/s     | KINEMATIC_VISCOSITY    | 46e-6
                    0.86 g/cm3   | DENSITY                | 860
                    2 kJ/kgK     | HEAT_CAPACITY          | 2000
                    2 J/(g °C)   | HEAT_CAPACITY          | 2000
                    1 Btu/lb°F   | HEAT_CAPACITY          | 4186.8
                    3 N·m·s/rad  | TORSIONAL_DAMPING      | 3
                    3 Nms/rad    | TORSIONAL_DAMPING      | 3
                    3 N m s      | TORSIONAL_DAMPING      | 3
                    3 N*m*s/deg  | TORSIONAL_DAMPING      | 171.88733853924697
                    3 Ns/mm      | DAMPING                | 3000
                    5 mm³        | VOLUME                 | 5e-9
                    """)
    void readsTheUsualSpellings(String text, String measure, double si) throws ReflectiveOperationException {
        assertThat(Quantity.parse(text, named(measure)).si()).isCloseTo(si, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    1,000 N   | FORCE       | ambiguous
                    25        | LENGTH      | has no unit
                    25 kN     | LENGTH      | is a unit of a force
                    25 furls  | LENGTH      | unknown unit
                    mm        | LENGTH      | does not begin with a number
                    1.2.3 mm  | LENGTH      | malformed number
                    1e999 mm  | LENGTH      | finite
                    1/0 in    | LENGTH      | finite
                    2 3 mm    | LENGTH      | more than one number
                    50 1/s    | SHAFT_SPEED | turns or radians
                    0         | TEMPERATURE | has no unit
                    23 deg    | TEMPERATURE | is a unit of an angle
                    23 °C     | ANGLE       | is a unit of a temperature
                    46 cSt    | VISCOSITY   | at 860 kg/m3 gives "39.56 mPa s"
                    5 -kN     | FORCE       | unknown unit
                    """)
    void neverGuesses(String text, String measure, String reason) {
        assertThatThrownBy(() -> Quantity.parse(text, named(measure)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Property(seed = "1", tries = 500)
    void whatIsWrittenReadsBackToTheSameBits(@ForAll long bits, @ForAll int choice) {
        Measure measure = Measure.values()[Math.floorMod(choice, Measure.values().length)];
        double number = Math.scalb((double) bits, (int) (bits % 60) - 50);
        Quantity written = new Quantity(number, measure.usualUnit());
        assertThat(Quantity.parse(written.toString(), measure).si()).isEqualTo(written.si());
    }

    @Test
    void temperaturesAreShownOnTheirScaleAndDifferencesInKelvin() {
        Unit celsius = Measure.TEMPERATURE.usualUnit();

        assertThat(celsius.show(296.15)).isEqualTo("23 °C");
        assertThat(celsius.fromSi(celsius.toSi(23.1))).isEqualTo(23.1);
        assertThat(celsius.difference().show(5)).isEqualTo("5 K");
        assertThat(Unit.parse("°F", Measure.TEMPERATURE).difference().show(5)).isEqualTo("9 °F");
    }

    private static Measure named(String constant) throws ReflectiveOperationException {
        return (Measure) Measure.class.getField(constant).get(null);
    }
}
