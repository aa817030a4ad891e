package tribopt.engine.joint;

/** The plain twin. It avoids {@link Math#fma}, which crawls on the processors that need this class. */
final class ScalarColumnLoops implements ColumnLoops {

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void balance(Mesh mesh, Columns columns, double x, double y, double z, Balance sums) {
        double forceX = 0;
        double forceY = 0;
        double forceZ = 0;
        double xx = 0;
        double xy = 0;
        double xz = 0;
        double yy = 0;
        double yz = 0;
        double zz = 0;
        double totalForce = 0;
        double contactArea = 0;
        for (int node = 0; node < mesh.paddedSize; node++) {
            double pressure = trialPressure(mesh, columns, node, x, y, z);
            if (pressure > columns.liftOff) {
                double normalX = mesh.x[node];
                double normalY = mesh.y[node];
                double normalZ = mesh.z[node];
                double force = pressure * mesh.area[node];
                double stiffness = columns.slope[node] * mesh.area[node];
                forceX += force * normalX;
                forceY += force * normalY;
                forceZ += force * normalZ;
                xx += stiffness * normalX * normalX;
                xy += stiffness * normalX * normalY;
                xz += stiffness * normalX * normalZ;
                yy += stiffness * normalY * normalY;
                yz += stiffness * normalY * normalZ;
                zz += stiffness * normalZ * normalZ;
                totalForce += Math.abs(force);
                contactArea += mesh.area[node];
            }
        }
        sums.forceX = forceX;
        sums.forceY = forceY;
        sums.forceZ = forceZ;
        sums.xx = xx;
        sums.xy = xy;
        sums.xz = xz;
        sums.yy = yy;
        sums.yz = yz;
        sums.zz = zz;
        sums.totalForce = totalForce;
        sums.contactArea = contactArea;
        sums.scaleStiffness(columns.instant);
    }

    @Override
    public void settle(Mesh mesh, Columns columns, double[] memory, double x, double y, double z) {
        double highestPressure = 0;
        double highestStress = 0;
        double inverseInstant = 1 / columns.instant;
        for (int node = 0; node < mesh.paddedSize; node++) {
            double trial = trialPressure(mesh, columns, node, x, y, z);
            double pressure = trial > columns.liftOff ? trial : 0;
            double stress = (pressure + memory[node]) * inverseInstant;
            columns.pressure[node] = Math.abs(pressure);
            columns.stress[node] = stress;
            highestPressure = Math.abs(pressure) > highestPressure ? Math.abs(pressure) : highestPressure;
            highestStress = Math.abs(stress) > highestStress ? Math.abs(stress) : highestStress;
        }
        columns.highestPressure = highestPressure;
        columns.highestStress = highestStress;
    }

    private static double trialPressure(Mesh mesh, Columns columns, int node, double x, double y, double z) {
        double penetration = mesh.x[node] * x + mesh.y[node] * y + mesh.z[node] * z - mesh.clearance[node];
        return columns.instant * columns.slope[node] * penetration - columns.history[node];
    }

    @Override
    public void remember(
            Modes modes, int first, double keep, double direct, double[] stress, double[] memory, int count) {
        for (int node = 0; node < count; node++) {
            memory[node] = keep * memory[node] + direct * stress[node];
        }
        for (int mode = first; mode < first + MODES_A_PASS; mode++) {
            double[] state = modes.states[mode];
            double decay = modes.decays[mode];
            double gain = modes.gains[mode];
            for (int node = 0; node < count; node++) {
                state[node] = decay * state[node] + gain * stress[node];
                memory[node] += state[node];
            }
        }
    }

    @Override
    public double hyperbolicSum(
            double[] weight, double[] pressure, double high, double excess, double knee, int count) {
        double sum = 0;
        for (int node = 0; node < count; node++) {
            sum += weight[node] * pressure[node] * (high + excess / (knee + pressure[node]));
        }
        return sum;
    }

    @Override
    public double productSum(double[] first, double[] second, double[] third, int count) {
        double sum = 0;
        for (int node = 0; node < count; node++) {
            sum += first[node] * second[node] * third[node];
        }
        return sum;
    }

    @Override
    public void addProduct(double[] sum, double scale, double[] first, double[] second, int count) {
        for (int node = 0; node < count; node++) {
            sum[node] += scale * first[node] * second[node];
        }
    }

    @Override
    public void exp(double[] argument, double scale, double[] result, int count) {
        for (int node = 0; node < count; node++) {
            result[node] = Math.exp(Math.max(-700, Math.min(700, scale * argument[node])));
        }
    }

    @Override
    public void log(double[] argument, double floor, double[] result, int count) {
        for (int node = 0; node < count; node++) {
            result[node] = Math.log(Math.abs(argument[node]) + floor);
        }
    }
}
