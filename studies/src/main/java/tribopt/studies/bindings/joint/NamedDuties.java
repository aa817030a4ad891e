package tribopt.studies.bindings.joint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tribopt.engine.joint.DutyResult;
import tribopt.engine.joint.JointResult;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Key;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.model.Parts;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** The outputs that a duty with a name has of its own, such as {@code radial.peak_torque}. */
final class NamedDuties {
    private record Own(Output output, ToDoubleFunction<DutyResult> value) {}

    static final Key NAME = Key.word("name", "a name, which gives the duty outputs of its own")
            .optional()
            .mention("\"radial\"");

    private static final Output TRAVEL = Output.of(
                    "travel", Measure.LENGTH, "the ball's range over the duty's last cycle, along its largest load")
            .shownIn("um");
    private static final Own[] OWN = {
        new Own(JointModel.MEAN_TORQUE.meaning("the friction torque's time mean in that duty"), DutyResult::meanTorque),
        new Own(JointModel.PEAK_TORQUE, DutyResult::peakTorque),
        new Own(JointModel.PEAK_PRESSURE, DutyResult::peakPressure),
        new Own(JointModel.PEAK_APPROACH, DutyResult::peakApproach),
        new Own(JointModel.FINAL_APPROACH, DutyResult::finalApproach),
        new Own(JointModel.APPROACH_RIPPLE, DutyResult::approachRipple),
        new Own(TRAVEL, DutyResult::travel),
        new Own(JointModel.PEAK_PV, DutyResult::peakPv),
        new Own(JointModel.WEAR_LIFE, DutyResult::wearLife),
        new Own(JointModel.FRICTION_POWER.meaning("the heat of friction in that duty"), DutyResult::frictionPower),
        new Own(
                JointModel.PEAK_TEMPERATURE.meaning("the layer's temperature in that duty"),
                DutyResult::peakTemperature),
        new Own(JointModel.SERVICE_MEAN_TORQUE, DutyResult::serviceMeanTorque),
        new Own(JointModel.SERVICE_PEAK_TORQUE, DutyResult::servicePeakTorque),
        new Own(JointModel.SERVICE_PEAK_PRESSURE, DutyResult::servicePeakPressure),
        new Own(JointModel.SERVICE_PEAK_APPROACH, DutyResult::servicePeakApproach)
    };

    private NamedDuties() {}

    static Parts parts() {
        return new Parts(DutyKeys.DUTY, NAME, Stream.of(OWN).map(Own::output).toList());
    }

    static boolean any(Values design) {
        for (int index = 0; index < design.size(DutyKeys.DUTY); index++) {
            if (design.tableAt(DutyKeys.DUTY, index).has(NAME)) {
                return true;
            }
        }
        return false;
    }

    static void setOutputs(Values design, JointResult result, Answer answer) {
        for (int index = 0; index < design.size(DutyKeys.DUTY); index++) {
            Values duty = design.tableAt(DutyKeys.DUTY, index);
            if (duty.has(NAME)) {
                String name = duty.word(NAME);
                for (Own own : OWN) {
                    answer.set(name, own.output, own.value.applyAsDouble(result.duty(index)));
                }
            }
        }
    }

    static void explainAbsences(Values design, Notes notes) {
        notes.absent(TRAVEL, "there is no load to measure it along");
        for (int index = 0; index < design.size(DutyKeys.DUTY); index++) {
            String name = design.tableAt(DutyKeys.DUTY, index).word(NAME);
            for (Output torque : List.of(
                    JointModel.MEAN_TORQUE,
                    JointModel.PEAK_TORQUE,
                    JointModel.SERVICE_MEAN_TORQUE,
                    JointModel.SERVICE_PEAK_TORQUE)) {
                notes.absent(torque.ofPart(name), "this duty does not move the ball");
            }
        }
    }

    static void checkName(Values duty, Rule.Complaints complaints) {
        String name = duty.word(NAME);
        if (duty.has(NAME) && !name.matches("[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N}_ -]{0,62}[\\p{L}\\p{M}\\p{N}_])?")) {
            complaints.refuse(
                    NAME,
                    "a name has up to 64 letters, digits, _, - and inner spaces, such as \"radial\", not "
                            + Wording.quote(name));
        } else if (List.of("design", "parameters", "outputs").contains(name)) {
            complaints.refuse(NAME, name + " is a section of the study; choose another name");
        }
    }

    static void checkDistinct(Values design, Rule.Complaints complaints) {
        Map<String, Integer> seen = new HashMap<>();
        for (int index = 0; index < design.size(DutyKeys.DUTY); index++) {
            Values duty = design.tableAt(DutyKeys.DUTY, index);
            Integer earlier = duty.has(NAME) ? seen.putIfAbsent(duty.word(NAME), index) : null;
            if (earlier != null) {
                complaints.refuse(
                        DutyKeys.DUTY,
                        "duty." + earlier + " and duty." + index + " are both named " + Wording.quote(duty.word(NAME))
                                + "; give each a name of its own");
            }
        }
    }
}
