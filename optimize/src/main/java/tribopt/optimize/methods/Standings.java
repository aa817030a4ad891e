package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The best design of each region as one island knows it, and the lottery by which regions get their next trials. */
final class Standings {
    private final List<Region> regions;
    private final List<Member> front;
    private final @Nullable Member[] champions;

    Standings(List<Region> regions, Guidance guidance) {
        this.regions = regions;
        front = guidance.front();
        champions = new Member[regions.size()];
        for (Member champion : guidance.champions()) {
            offer(regionOf(champion.point()), champion);
        }
    }

    int regionOf(double[] point) {
        int index = 0;
        while (!regions.get(index).contains(point)) {
            index++;
        }
        return index;
    }

    void offer(int region, Member member) {
        Member champion = champions[region];
        champions[region] = champion == null ? member : champion.orBetter(member);
    }

    Optional<Member> champion(int region) {
        return Optional.ofNullable(champions[region]);
    }

    Optional<Member> leader() {
        return IntStream.range(0, champions.length)
                .mapToObj(this::champion)
                .flatMap(Optional::stream)
                .min(Rated.BEST_FIRST);
    }

    List<Member> frontIn(int region) {
        return front.stream()
                .filter(member -> regions.get(region).contains(member.point()))
                .toList();
    }

    /**
     * Draws a region that still has designs to try. Its chance falls with its rank, but never to zero.
     */
    int draw(RandomGenerator random) {
        List<Integer> open = new ArrayList<>();
        for (int index = 0; index < regions.size(); index++) {
            if (!regions.get(index).isListable()) {
                open.add(index);
            }
        }
        open.sort(Comparator.comparing(index -> champions[index], Comparator.nullsLast(Rated.BEST_FIRST)));
        double[] bounds = new double[open.size()];
        double sum = 0;
        for (int rank = 0; rank < bounds.length; rank++) {
            int index = open.get(rank);
            double merit = front.isEmpty()
                    ? (champions[index] == null ? 1 : 1.0 / (1 + rank))
                    : 0.1 + (double) frontIn(index).size() / front.size();
            sum += merit;
            bounds[rank] = sum;
        }
        double ticket = sum * random.nextDouble();
        int rank = 0;
        while (rank < bounds.length - 1 && bounds[rank] <= ticket) {
            rank++;
        }
        return open.get(rank);
    }
}
