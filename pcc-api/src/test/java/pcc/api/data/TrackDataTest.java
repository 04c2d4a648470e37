package pcc.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import pcc.api.Table;

class TrackDataTest {
  private static final double[] TIMES = {0, 1, 2, 4};
  private static final TrackData DATA =
      new TrackData(
          List.of("A", "B", "C"),
          new int[] {0, 1, 0, 0},
          TIMES,
          TIMES,
          TIMES,
          OptionalDouble.empty());

  @Property(seed = "1", tries = 200)
  void cellsCoverAnyFixesAndAreNeverTooMany(
      @ForAll @Size(min = 1, max = 40)
          List<@IntRange(min = 0, max = 100_000_000) Integer> seconds) {
    double[] time = seconds.stream().mapToDouble(s -> s / 3600.0).sorted().toArray();
    Cells cells = Cells.of(IntStream.range(0, time.length).map(k -> k % 3).toArray(), time);

    assertThat(cells.count()).isBetween(1, 2000);
    assertThat(cells.edge(0)).isEqualTo(time[0]);
    assertThat(cells.edge(cells.count()))
        .isGreaterThan(time[time.length - 1] - 1e-5 * cells.step());
    for (int cell = 0; cell < cells.count(); cell++) {
      assertThat(cells.at(cells.edge(cell))).isEqualTo(cell);
      assertThat(cells.at(cells.middle(cell))).isEqualTo(cell);
    }
    assertThat(cells.at(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(cells.at(Double.POSITIVE_INFINITY)).isEqualTo(cells.count() - 1);
  }

  @Test
  void aNumberIsLinearBetweenAnAnimalsOwnFixesAndATextIsTheNearest() {
    Covariate column =
        new Covariate(
            "t",
            DATA,
            new double[] {10, 50, 20, 40},
            List.of("10", "50", "20", "40"),
            k -> "line " + k);

    assertThat(column.numberAt(0, 1)).isEqualTo(15);
    assertThat(column.numberAt(0, 9)).isEqualTo(40);
    assertThat(column.numberAt(1, -3)).isEqualTo(50);
    assertThat(column.numberAt(2, 1)).isEqualTo(30);
    assertThat(column.textAt(0, 3.1)).isEqualTo("40");
  }

  @Test
  void aTableOfTraitsNeedsOneRowForEachAnimalAndAtMostOneForEachPair() {
    Table table =
        new Table(
            "traits.csv",
            new int[] {2, 3, 4},
            Map.of(
                "id",
                new double[] {2, 0, 1},
                "kin",
                new double[] {0, 2, -1},
                "mother",
                new double[] {1, -1, -1}));

    assertThat(table.rowOfEachAnimal("id", DATA)).containsExactly(1, 2, 0);
    assertThat(table.rowOfEachPair("id", "mother", DATA)[1]).containsExactly(-1, -1, 0);
    assertThatThrownBy(() -> table.rowOfEachAnimal("kin", DATA))
        .hasMessageContaining("no row for 'B'");
    assertThatThrownBy(() -> table.rowOfEachPair("id", "kin", DATA)).hasMessageContaining("line 3");
  }
}
