package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.DutyResult;

/** The outputs that one duty and the whole joint both have. */
public class DutyOutputs implements DutyResult {
    public double meanTorque;
    public double peakTorque;
    public double peakPressure;
    public double peakApproach;
    public double finalApproach;
    public double approachRipple;
    public double peakPv;
    public double wearLife;
    public double travel;
    public double frictionPower;
    public double peakTemperature;
    public double serviceMeanTorque;
    public double servicePeakTorque;
    public double servicePeakPressure;
    public double servicePeakApproach;

    public void clearOutputs() {
        meanTorque = Double.NaN;
        peakTorque = Double.NaN;
        peakPressure = Double.NaN;
        peakApproach = Double.NaN;
        finalApproach = Double.NaN;
        approachRipple = Double.NaN;
        peakPv = Double.NaN;
        wearLife = Double.NaN;
        travel = Double.NaN;
        frictionPower = Double.NaN;
        peakTemperature = Double.NaN;
        serviceMeanTorque = Double.NaN;
        servicePeakTorque = Double.NaN;
        servicePeakPressure = Double.NaN;
        servicePeakApproach = Double.NaN;
    }

    @Override
    public double meanTorque() {
        return meanTorque;
    }

    @Override
    public double peakTorque() {
        return peakTorque;
    }

    @Override
    public double peakPressure() {
        return peakPressure;
    }

    @Override
    public double peakApproach() {
        return peakApproach;
    }

    @Override
    public double finalApproach() {
        return finalApproach;
    }

    @Override
    public double approachRipple() {
        return approachRipple;
    }

    @Override
    public double peakPv() {
        return peakPv;
    }

    @Override
    public double wearLife() {
        return wearLife;
    }

    @Override
    public double travel() {
        return travel;
    }

    @Override
    public double frictionPower() {
        return frictionPower;
    }

    @Override
    public double peakTemperature() {
        return peakTemperature;
    }

    @Override
    public double serviceMeanTorque() {
        return serviceMeanTorque;
    }

    @Override
    public double servicePeakTorque() {
        return servicePeakTorque;
    }

    @Override
    public double servicePeakPressure() {
        return servicePeakPressure;
    }

    @Override
    public double servicePeakApproach() {
        return servicePeakApproach;
    }
}
