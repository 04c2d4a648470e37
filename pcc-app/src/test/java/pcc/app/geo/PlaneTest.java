package pcc.app.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlaneTest {
  @Test
  void distancesFromTheCentreAreThoseOfTheEllipsoid() {
    Plane plane = Plane.about(0, 0);
    assertThat(plane.toPlane(0, 90).y()).isCloseTo(10_001_965.729, within(0.001));
    assertThat(plane.toPlane(1, 0).x()).isCloseTo(6_378_137 * Math.PI / 180, within(1e-6));
  }

  @Test
  void theCentroidLiesBetweenPlacesAcrossTheAntimeridian() {
    Position centre =
        Plane.aboutCentroid(List.of(new Position(179, 0), new Position(-177, 0)))
            .centre()
            .orElseThrow();
    assertThat(centre.x()).isCloseTo(-179, within(1e-9));
  }

  @Property(seed = "1", tries = 200)
  void pointsComeBackAndNorthIsWhereLatitudeGrows(
      @ForAll @IntRange(min = -180, max = 180) int lon,
      @ForAll @IntRange(min = -85, max = 85) int lat,
      @ForAll @IntRange(min = -200_000, max = 200_000) int x,
      @ForAll @IntRange(min = -200_000, max = 200_000) int y) {
    Plane plane = Plane.about(lon, lat);
    Position place = plane.fromPlane(x, y);
    Position back = plane.toPlane(place.x(), place.y());
    assertThat(Math.hypot(back.x() - x, back.y() - y)).isLessThan(1e-6);
    Position north = plane.toPlane(place.x(), place.y() + 1e-4);
    assertThat(plane.northBearing(x, y))
        .isCloseTo(Math.toDegrees(Math.atan2(north.x() - x, north.y() - y)), within(0.02));
  }
}
