package pcc.app.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;

class MapLinesTest {
  @Test
  void aLineIsCutWhereItMeetsTheAntimeridian() {
    Plane plane = Plane.about(180, 10);
    List<List<Position>> lines =
        MapLines.through(List.of(plane.toPlane(179.9, 10), plane.toPlane(-179.7, 10.4)), plane);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).get(1).x()).isEqualTo(180);
    assertThat(lines.get(0).get(1).y()).isCloseTo(10.1, within(1e-6));
    assertThat(lines.get(1).get(0)).isEqualTo(new Position(-180, lines.get(0).get(1).y()));
  }

  @Test
  void aStepPastThePoleBendsTowardsIt() {
    List<Position> path = List.of(new Position(-100_000, -1117), new Position(100_000, -1117));
    List<Position> line = MapLines.through(path, Plane.about(0, 90)).get(0);
    // A degree of latitude is 111.7 km long there.
    assertThat(line.stream().mapToDouble(Position::y).max().orElseThrow())
        .isCloseTo(89.99, within(1e-4));
  }

  @Test
  void aPathThatNeverMovesHasNoLine() {
    assertThat(MapLines.through(List.of(new Position(1, 2), new Position(1, 2)), Plane.about(0, 0)))
        .isEmpty();
  }

  @Property(seed = "1", tries = 40)
  void linesAboutAPoleStayOnTheMapAndNeverJump(@ForAll long seed) {
    Random random = new Random(seed);
    List<Position> path =
        Stream.generate(
                () -> new Position(5e4 * random.nextGaussian(), 5e4 * random.nextGaussian()))
            .limit(8)
            .toList();
    List<List<Position>> lines = MapLines.through(path, Plane.about(170, -89.9));
    assertThat(lines).isNotEmpty();
    for (List<Position> line : lines) {
      assertThat(line).allMatch(place -> Math.abs(place.x()) <= 180 && place.y() >= -90);
      for (int k = 1; k < line.size(); k++) {
        boolean atPole = line.get(k).y() < -89.9999;
        assertThat(Math.abs(line.get(k).x() - line.get(k - 1).x()))
            .isLessThan(atPole ? 180 : 2.001);
      }
    }
  }
}
