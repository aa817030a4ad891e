package tribopt.engine.joint;

/** Gathers the instants of all duties into a joint's outputs. */
final class Tally {
    final TimePeak pressure = new TimePeak();

    private final TimePeak torque = new TimePeak();
    private final TimePeak highestApproach = new TimePeak();
    private final TimePeak lowestApproach = new TimePeak();

    private double weightedTorque;
    private double movingWeight;
    private double peakApproach;
    private double finalApproach;
    private double ripple;
    private double highestStress;
    private long steps;

    private double torqueIntegral;
    private double movingTime;
    private double latestApproach;

    void clear() {
        pressure.clear();
        torque.clear();
        weightedTorque = 0;
        movingWeight = 0;
        peakApproach = Double.NEGATIVE_INFINITY;
        finalApproach = Double.NEGATIVE_INFINITY;
        ripple = Double.NEGATIVE_INFINITY;
        highestStress = 0;
        steps = 0;
    }

    void openDuty() {
        torqueIntegral = 0;
        movingTime = 0;
        latestApproach = Double.NEGATIVE_INFINITY;
    }

    void openCycle() {
        highestApproach.clear();
        lowestApproach.clear();
    }

    void addStep(double stress) {
        highestStress = Math.max(highestStress, stress);
        steps++;
    }

    void addTorque(double value, Instant instant) {
        torque.add(value, instant.even);
        torqueIntegral += instant.movingTime * value;
        movingTime += instant.movingTime;
    }

    void skipTorque() {
        torque.skip();
    }

    void addApproach(double value, Instant instant) {
        highestApproach.add(value, instant.even);
        lowestApproach.add(-value, instant.even);
        latestApproach = value;
    }

    void skipApproach() {
        highestApproach.skip();
        lowestApproach.skip();
    }

    void closeCycle() {
        peakApproach = Math.max(peakApproach, highestApproach.value());
    }

    void closeDuty(double weight) {
        if (movingTime > 0) {
            weightedTorque += weight * torqueIntegral / movingTime;
            movingWeight += weight;
        }
        finalApproach = Math.max(finalApproach, latestApproach);
        ripple = Math.max(ripple, highestApproach.value() + lowestApproach.value());
    }

    void report(Material material, double peakPv, JointResult result) {
        result.meanTorque = weightedTorque / movingWeight;
        result.peakTorque = ifSeen(torque.value());
        result.peakPressure = pressure.value();
        result.peakApproach = ifSeen(peakApproach);
        result.finalApproach = ifSeen(finalApproach);
        result.approachRipple = ifSeen(ripple);
        result.peakStrain = Math.pow(highestStress, 1 / material.stiffening());
        result.peakPv = peakPv;
        Material.Wear wear = material.wear();
        result.wearLife = wear == null ? Double.NaN : wear.allowance() / (wear.factor() * peakPv);
        result.steps = steps;
    }

    private static double ifSeen(double largest) {
        return largest == Double.NEGATIVE_INFINITY ? Double.NaN : largest;
    }
}
