package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pcc.app.tracks.Samples.readText;
import static pcc.app.tracks.Samples.table;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.api.error.Accuracy;
import pcc.mcmc.model.Fixes;

class ErrorsTest {
  @TempDir Path folder;

  @Test
  void eachFixTakesTheBestSourceThatItHas() {
    Tracks tracks =
        readText(
            folder,
            """
            id,time,x,y,smaj,smin,eor,error_radius,x.sd,y.sd,lc
            a,1,1,1,400,100,30,7,8,9,B
            a,2,1,1,400,100,NA,7,8,9,B
            a,3,1,1,400,0,30,7,8,9,B
            a,4,1,1,,,,0,8,9,B
            a,5,1,1,,,,,8,,a
            a,6,1,1,100,400,30,,,,
            a,7,1,1,,,,,,,
            """);
    assertThat(tracks.fixes().accuracy())
        .containsExactly(
            new Accuracy.Ellipse(400, 100, 30),
            new Accuracy.Circle(200),
            new Accuracy.Circle(7),
            new Accuracy.Deviations(8, 9, 0),
            new Accuracy.LocationClass('A', 0),
            new Accuracy.Ellipse(400, 100, 120),
            new Accuracy.LocationClass('B', 0));
    assertThat(tracks.warnings())
        .anyMatch(warning -> warning.contains("line 8") && warning.contains("class B"));
    assertThat(readText(folder, table(tracks)).fixes().accuracy())
        .isEqualTo(tracks.fixes().accuracy());
  }

  @Test
  void manyMissingErrorsAreNotMadeUp() {
    Tracks tracks = readText(folder, "time,x,y,error_radius\n1,1,1,5\n2,1,1,\n");
    assertThat(tracks.hasErrors()).isFalse();
    assertThat(tracks.warnings()).anyMatch(warning -> warning.contains("too many"));
  }

  @Test
  void errorColumnsCanBeSetSwitchedOffAndGivenUnits() {
    String text = "time,lon,lat,wobble (km),lc\n1,1,1,1.5,3\n";
    assertThat(readText(folder, text, "columns.radius=wobble").fixes().accuracy())
        .containsExactly(new Accuracy.Circle(1500));
    assertThat(readText(folder, text, "columns.class=none").hasErrors()).isFalse();
    assertThat(readText(folder, "time,x_km,y_km,sd_m\n1,1,1,500\n").fixes().accuracy())
        .containsExactly(new Accuracy.Deviations(0.5, 0.5, 0));
  }

  @Test
  void aCollarsQualityIsNotAnArgosClass() {
    assertThat(readText(folder, "time,lon,lat,quality\n1,1,1,3\n2,1,1,2\n").hasErrors()).isFalse();
    assertThat(readText(folder, "time,lon,lat,sensor-type\n1,1,1,gps\n").hasErrors()).isFalse();
  }

  @Test
  void errorsOfLightLevelPositionsAreDegrees() {
    Accuracy accuracy =
        readText(folder, "id,date,lc,lon,lat,x.sd,y.sd\na,2021-03-14,GL,10,60,1,1\n")
            .fixes()
            .accuracy()
            .get(0);
    // The tabulated lengths of a degree at 60° on WGS 84.
    assertThat(((Accuracy.Deviations) accuracy).east()).isCloseTo(55_800, within(1.0));
    assertThat(((Accuracy.Deviations) accuracy).north()).isCloseTo(111_412, within(1.0));
  }

  @Test
  void anEllipseThatPointsNorthPointsAtThePoleOnThePlane() {
    String ring =
        Stream.of(0, 90, 180, 270)
            .map(lon -> lon + "," + lon + ",89,900,100,0\n")
            .collect(Collectors.joining());
    Fixes fixes = readText(folder, "time,lon,lat,smaj,smin,eor\n" + ring).fixes();
    for (int k = 0; k < 4; k++) {
      double angle = Math.toRadians(((Accuracy.Ellipse) fixes.accuracy().get(k)).orientation());
      // The pole is the origin, one degree (111,694 m) away.
      assertThat(fixes.x()[k] + 111_694 * Math.sin(angle)).isCloseTo(0, within(1.0));
      assertThat(fixes.y()[k] + 111_694 * Math.cos(angle)).isCloseTo(0, within(1.0));
    }
  }
}
