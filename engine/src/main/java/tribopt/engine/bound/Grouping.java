package tribopt.engine.bound;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Pools like instants, by halving the most scattered group again and again. The least torque is convex in the load, so
 * a group's mean load can only lower the bound. Pooling axes, speeds or times errs either way, by the square of a
 * group's scatter, so axes are told apart first.
 */
final class Grouping {
    private static final double AXIS_EMPHASIS = 4;

    private final List<State> states;
    /** What tells instants apart, each of the order of one. */
    private final List<ToDoubleFunction<State>> features;

    Grouping(List<State> all, LimitFriction limit) {
        states = all.stream().filter(state -> state.weight() > 0).toList();
        double perLoad = inverseOfLargest(state -> state.load().getNorm());
        double perSpin = limit.dependsOnSpeed() ? inverseOfLargest(State::spin) : 0;
        double perTime = limit.dependsOnTime() ? inverseOfLargest(State::time) : 0;
        features = List.of(
                state -> perLoad * state.load().getX(),
                state -> perLoad * state.load().getY(),
                state -> perLoad * state.load().getZ(),
                state -> Math.sqrt(perSpin * state.spin()),
                state -> perTime * state.time(),
                axisProduct(Vector3D::getX, Vector3D::getX),
                axisProduct(Vector3D::getY, Vector3D::getY),
                axisProduct(Vector3D::getX, Vector3D::getY),
                axisProduct(Vector3D::getX, Vector3D::getZ),
                axisProduct(Vector3D::getY, Vector3D::getZ));
    }

    List<State> into(int mostGroups) {
        if (states.isEmpty()) {
            return List.of();
        }
        PriorityQueue<Group> groups = new PriorityQueue<>(Comparator.comparingDouble(group -> -group.scatter()));
        groups.add(group(states));
        while (groups.size() < mostGroups && groups.element().scatter() > 0) {
            Group widest = groups.remove();
            Map<Boolean, List<State>> halves = widest.members().stream()
                    .collect(Collectors.partitioningBy(state -> widest.feature().applyAsDouble(state) > widest.mean()));
            halves.values().forEach(half -> groups.add(group(half)));
        }
        return groups.stream().map(group -> mean(group.members())).toList();
    }

    /** With the feature along which its members scatter most; scatter at the level of rounding counts as none. */
    private Group group(List<State> members) {
        double weight = sum(members, state -> 1);
        Stream<Group> candidates = features.stream().map(feature -> {
            double mean = sum(members, feature) / weight;
            double scatter = sum(members, state -> Math.pow(feature.applyAsDouble(state) - mean, 2));
            return new Group(members, feature, mean, scatter > 1e-16 * weight ? scatter : 0);
        });
        return candidates.max(Comparator.comparingDouble(Group::scatter)).orElseThrow();
    }

    private static State mean(List<State> members) {
        double weight = sum(members, state -> 1);
        Vector3D load = Vector3D.ZERO;
        Vector3D axis = Vector3D.ZERO;
        for (State state : members) {
            double share = state.weight() / weight;
            load = load.add(share, state.load());
            axis = axis.add(Math.copySign(share, axis.dotProduct(state.axis())), state.axis());
        }
        return new State(
                weight, load, axis.normalize(), sum(members, State::spin) / weight, sum(members, State::time) / weight);
    }

    private static double sum(List<State> members, ToDoubleFunction<State> value) {
        double sum = 0;
        for (State state : members) {
            sum += state.weight() * value.applyAsDouble(state);
        }
        return sum;
    }

    /** Products of an axis' components are the same for both its signs. */
    private static ToDoubleFunction<State> axisProduct(
            ToDoubleFunction<Vector3D> first, ToDoubleFunction<Vector3D> second) {
        return state -> AXIS_EMPHASIS * first.applyAsDouble(state.axis()) * second.applyAsDouble(state.axis());
    }

    private double inverseOfLargest(ToDoubleFunction<State> value) {
        double largest = states.stream().mapToDouble(value).max().orElse(0);
        return largest > 0 ? 1 / largest : 0;
    }

    private record Group(List<State> members, ToDoubleFunction<State> feature, double mean, double scatter) {}
}
