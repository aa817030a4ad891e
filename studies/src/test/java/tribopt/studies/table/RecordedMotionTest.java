package tribopt.studies.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;

/** Each way to give a motion equals the same motion as a table of angular velocities. */
class RecordedMotionTest {
    private static final String JOINT =
            """
            model = "spherical-joint"
            [design]
            radius = "25 mm"
            thickness = "1 mm"
            material = { modulus = "800 MPa", kernel = { kind = "prony", weights = [0.3], times = ["2 s"] } }
            friction = { law = "constant", mu = 0.1, slow_ratio = 0.6, slow_speed = "20 mm/s" }
            layout = { kind = "cap", to = "80 deg" }
            [[design.duty]]
            """;
    private static final String SPINS = "time [s],Fx [N],Fy [N],Fz [N],spin_x [rad/s],spin_y [rad/s],spin_z [rad/s]\n";
    private static final String LOADS =
            "t [s],Fx [kN],Fy [kN],Fz [kN]\n0,1,0,5\n0.3,2,1,20\n0.3,2,1,12\n0.6,0,2,8\n1,1,0,5\n";
    /** With the angles 0°, 20°, 20° and -10° at 0 s, 0.4 s, 0.6 s and 1 s. */
    private static final String BOTH =
            """
            t [s],Fx [kN],Fy [kN],Fz [kN],angle [deg]
            0,1,0,5,0
            0.3,2,1,20,15
            0.3,2,1,12,15
            0.4,1.33333333333,1.33333333333,10.6666666667,20
            0.6,0,2,8,20
            1,1,0,5,-10
            """;

    @TempDir
    Path folder;

    /** The reference differentiates the product of three rotations, and shares no formula with the reader. */
    @ParameterizedTest
    @ValueSource(strings = {"xyz", "xzy", "yxz", "yzx", "zxy", "zyx"})
    void threeAnglesEqualTheirAngularVelocity(String sequence) {
        double[][] angles = {{10, 50, -30}, {45, -20, 25}, {-25, 10, 70}};
        StringBuilder turns =
                new StringBuilder("time [s],Fx [N],Fy [N],Fz [N],angle_x [deg],angle_y [deg],angle_z [deg]\n");
        StringBuilder spins = new StringBuilder(SPINS);
        for (int row = 0; row < 3; row++) {
            turns.append(row + load(row) + angles[row][0] + "," + angles[row][1] + "," + angles[row][2] + "\n");
            for (int step = 0; step <= 50 && row < 2; step++) {
                double share = step / 50.0;
                Rotation turn = attitude(sequence, angles[row], angles[row + 1], share + 1e-5)
                        .compose(
                                attitude(sequence, angles[row], angles[row + 1], share - 1e-5)
                                        .revert(),
                                RotationConvention.VECTOR_OPERATOR);
                Vector3D spin = turn.getAxis(RotationConvention.VECTOR_OPERATOR).scalarMultiply(turn.getAngle() / 2e-5);
                spins.append(
                        row + share + load(row + share) + spin.getX() + "," + spin.getY() + "," + spin.getZ() + "\n");
            }
        }
        Cli.write(folder.resolve("angles.csv"), turns.toString());
        Cli.write(folder.resolve("spins.csv"), spins.toString());
        assertSame(eval("table = 'angles.csv'\nsequence = '" + sequence + "'"), eval("table = 'spins.csv'"), 0.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            textBlock =
                    """
            t [s],angle [deg]~0,0~0.4,20~0.6,20~1,-10               ;
            t [ms],angle [deg]~-500,9~0,0~400,20~600,20~1800,-70    ;
            t [s],angle [deg]~100,0~100.4,20~100.6,20~101,-10       ; , align = 'starts'
            t [s],angle [deg]~7.1,0~7.5,20~7.7,20~8.1,-10           ; , offset = '-7.1 s'
            Uhr,Geber~12:00:00.0,0~12:00:00.4,-20~12:00:00.6,-20~12:00:01.0,10 ; , align = 'starts', columns = { time = 'Uhr', angle = '-Geber' }, units = { Geber = 'deg' }
            """)
    void twoFilesEqualOne(String motion, String keys) {
        Cli.write(folder.resolve("both.csv"), BOTH);
        assertSame(
                eval(twoFiles(motion, keys == null ? "" : keys)), eval("table = 'both.csv'\naxis = [1, 0, 1]"), 1e-4);
    }

    /** 30 rpm about [0, 3, 4] is π rad/s, of which 0.6 is about y and 0.8 about z. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            textBlock =
                    """
            0    ; duration = '6 s'
            0    ; frequency = '0.5 Hz'~cycles = 3
            2000 ; frequency = '0.5 Hz'~cycles = 3~load_amplitude = ['2 kN', 0, 0]
            """)
    void aSteadyDutyEqualsItsTable(double amplitude, String keys) {
        StringBuilder rows = new StringBuilder(SPINS);
        for (int row = 0; row <= 200; row++) {
            double load = 1000 + amplitude * Math.sin(Math.PI * row / 100);
            rows.append(row / 100.0 + "," + load + ",0,10000,0," + 0.6 * Math.PI + "," + 0.8 * Math.PI + "\n");
        }
        Cli.write(folder.resolve("spins.csv"), rows.toString());
        assertSame(
                eval("load = ['1 kN', 0, '10 kN']\naxis = [0, 3, 4]\nspeed = '30 rpm'\n" + keys.replace('~', '\n')),
                eval("table = 'spins.csv'\ncycles = 3"),
                0.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            textBlock =
                    """
            axis = [0, 0, 1]~speed = '5 rpm'                                  ; give either frequency or duration
            axis = [0, 0, 1]~speed = '5 rpm'~swing = '5 deg'~duration = '1 s' ; give either swing or speed, not both
            axis = [0, 0, 1]~speed = '5 rpm'~duration = '1 s'~cycles = 2      ; stands for frequency and cycles
            axis = [0, 0, 1]~speed = '5 rpm'~duration = '1 s'~load_amplitude = ['1 N', 0, 0] ; is for a constant load
            axis = [0, 0, 1]~swing = '5 deg'~frequency = '1 Hz'~duration = '1 s' ; goes with speed
            speed = '5 rpm'~duration = '1 s'                                  ; axis
            """)
    void keysOfASteadyDutyThatDoNotGoTogetherAreRefused(String keys, String message) {
        Cli run = eval("load = [0, 0, '10 kN']\n" + keys.replace('~', '\n'));
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void clocksThatDisagreeAreNamed() {
        assertThat(eval(twoFiles("t [s],angle [deg]~100,0~101,20", "")).err())
                .contains("begins 100 s after loads.csv", "no time in common", "align = \"starts\"");
        assertThat(eval(twoFiles("t [s],angle [deg]~0.5,0~0.6,5~1,20", "")).err())
                .contains("both clocks are taken as right", "loads.csv: rows 2 to 4: left out");
    }

    @Test
    void aRunKeepsBothFiles() throws IOException {
        String duty = twoFiles("t [s],Geber [deg]~0,0~0.4,-20~1,10", ", columns = { angle = '-Geber' }");
        Cli before = eval(duty);
        Path study = Cli.write(
                folder.resolve("study.toml"),
                JOINT.replace("\"1 mm\"", "{ choices = [\"1 mm\"] }") + duty
                        + "\n[goal]\nminimize = ['mean_torque']\n[search]\nmethod = 'sweep'\n");
        Path results = folder.resolve("results");
        assertThat(Cli.run("run", study, "--out", results).status()).isZero();
        Files.delete(folder.resolve("loads.csv"));
        Files.delete(folder.resolve("motion.csv"));
        assertThat(Cli.run("report", results).status()).isZero();
        assertSame(Cli.run("eval", results.resolve("best.toml"), "--json"), before, 1e-9);
    }

    private String twoFiles(String motion, String keys) {
        Cli.write(folder.resolve("loads.csv"), LOADS);
        Cli.write(folder.resolve("motion.csv"), motion.replace('~', '\n'));
        return "table = 'loads.csv'\naxis = [1, 0, 1]\nmotion = { table = 'motion.csv'" + keys + " }";
    }

    private static String load(double time) {
        return "," + (3000 + 1000 * time) + ",-2000,10000,";
    }

    private static Rotation attitude(String sequence, double[] from, double[] to, double share) {
        Rotation attitude = Rotation.IDENTITY;
        for (char letter : sequence.toCharArray()) {
            int axis = letter - 'x';
            Rotation turn = new Rotation(
                    attitude.applyTo(List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                            .get(axis)),
                    Math.toRadians(from[axis] + share * (to[axis] - from[axis])),
                    RotationConvention.VECTOR_OPERATOR);
            attitude = turn.compose(attitude, RotationConvention.VECTOR_OPERATOR);
        }
        return attitude;
    }

    private Cli eval(String duty) {
        return Cli.run("eval", Cli.write(folder.resolve("joint.toml"), JOINT + duty + "\n"), "--json");
    }

    private static void assertSame(Cli run, Cli expected, double percent) {
        assertThat(run.status()).as(run.err()).isZero();
        for (String output : List.of("mean_torque", "peak_torque", "peak_pressure", "final_approach", "peak_pv")) {
            assertThat(run.json().get(output).asDouble())
                    .as(output)
                    .isCloseTo(expected.json().get(output).asDouble(), withinPercentage(percent));
        }
    }
}
