package pcc.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pcc.app.tracks.Pair;

class ClusteringTest {
  @Property(seed = "1", tries = 30)
  void plantedClustersAreFoundAndStandSideBySide(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int animals) {
    Random random = new Random(seed);
    int[] home = random.ints(animals, 0, 4).toArray();
    Clustering clustering =
        Clustering.of(
            animals,
            pair -> (home[pair.first()] == home[pair.second()] ? 0.6 : 0) + random.nextDouble(0.4),
            pair -> 1);
    List<List<Integer>> planted =
        IntStream.range(0, 4)
            .mapToObj(h -> IntStream.range(0, animals).filter(k -> home[k] == h).boxed().toList())
            .filter(members -> members.size() > 1)
            .toList();
    assertThat(clustering.clusters(0.5)).containsExactlyInAnyOrderElementsOf(planted);
    assertThat(clustering.order()).hasSize(animals).doesNotHaveDuplicates();
    for (List<Integer> members : planted) {
      var places = members.stream().mapToInt(clustering.order()::indexOf).summaryStatistics();
      assertThat(places.getMax() - places.getMin() + 1).isEqualTo(members.size());
    }
  }

  @Test
  void aPairThatWasNeverTrackedTogetherDoesNotCountAgainstItsCluster() {
    Pair relay = new Pair(1, 2);
    Clustering clustering =
        Clustering.of(3, pair -> pair.equals(relay) ? 0 : 0.8, pair -> pair.equals(relay) ? 0 : 1);
    assertThat(clustering.clusters(0.7)).containsExactly(List.of(0, 1, 2));
  }

  @Test
  void chainsOfLinksMakeOneGroup() {
    assertThat(Clustering.chains(6, List.of(new Pair(3, 5), new Pair(1, 4), new Pair(4, 5))))
        .containsExactly(0, 1, 2, 1, 1, 1);
  }
}
