package tribopt.engine.coupling;

import tribopt.engine.Kernel;

/** A test rig: the equation of motion by plain Runge–Kutta steps, which keeps its state from one frequency to the next. */
final class TimeStepper {
    private static final int STEPS = 64;
    /** A motion of two, three or six periods is then measured whole. */
    private static final int MEASURED_PERIODS = 6;

    private final CouplingSolver solver = new CouplingSolver(Kernel.scalar());
    private final CouplingCurve point = new CouplingCurve(1);
    private final CouplingDesign design;
    private final Vibration vibration;
    private final double workingTorque;

    double twist;
    double speed;
    double transmissibility;
    double amplitude;

    TimeStepper(CouplingDesign design, double workingTwist) {
        this.design = design;
        vibration = design.vibration().orElseThrow();
        workingTorque = torque(workingTwist);
        twist = workingTwist;
    }

    /** Runs at a frequency in Hz until the motion repeats, or for so many periods, and then measures it. */
    void dwell(double frequency, int mostPeriods) {
        for (int period = 0; period < mostPeriods; period++) {
            double startTwist = twist;
            double startSpeed = speed;
            run(frequency, 1);
            if (Math.hypot(twist - startTwist, (speed - startSpeed) / (2 * Math.PI * frequency)) < 1e-5 * amplitude) {
                break;
            }
        }
        run(frequency, MEASURED_PERIODS);
    }

    private void run(double frequency, int periods) {
        double step = 1 / (frequency * STEPS);
        double turn = 2 * Math.PI / STEPS;
        double squares = 0;
        double least = twist;
        double greatest = twist;
        for (int index = 0; index < periods * STEPS; index++) {
            double middle = Math.sin(turn * (index + 0.5));
            double received = received(twist, speed);
            double first = acceleration(Math.sin(turn * index), received);
            double second = acceleration(middle, received(twist + step / 2 * speed, speed + step / 2 * first));
            double third = acceleration(
                    middle, received(twist + step / 2 * (speed + step / 2 * first), speed + step / 2 * second));
            double fourth = acceleration(
                    Math.sin(turn * (index + 1)),
                    received(twist + step * (speed + step / 2 * second), speed + step * third));
            twist += step * (speed + step / 6 * (first + second + third));
            speed += step / 6 * (first + 2 * second + 2 * third + fourth);
            squares += received * received;
            least = Math.min(least, twist);
            greatest = Math.max(greatest, twist);
        }
        transmissibility = Math.sqrt(2 * squares / (periods * STEPS)) / vibration.ripple();
        amplitude = (greatest - least) / 2;
    }

    private double acceleration(double sine, double received) {
        return (vibration.ripple() * sine - received) / design.inertia().orElseThrow();
    }

    private double received(double atTwist, double atSpeed) {
        return torque(atTwist) - workingTorque + vibration.damping() * atSpeed;
    }

    private double torque(double atTwist) {
        point.setTwist(0, atTwist);
        solver.trace(design, point);
        return point.torque(0);
    }
}
