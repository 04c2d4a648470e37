package pcc.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcc.app.tracks.Samples.input;
import static pcc.app.tracks.Samples.read;
import static pcc.app.tracks.Samples.table;
import static pcc.app.tracks.Samples.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcc.api.BadInputException;
import pcc.api.Table;
import pcc.app.tracks.read.TableFile;
import pcc.mcmc.model.Points;

class TableFileTest {
  private static final List<Table.Column> TIES =
      List.of(
          new Table.Column("time", Table.Content.TIME),
          new Table.Column("id1", Table.Content.ANIMAL),
          new Table.Column("weight", Table.Content.NUMBER));

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();
  private final Tracks tracks = read(input("clean.csv"));

  private Table ties(String text) {
    return TableFile.read(write(folder, "ties.csv", text), TIES, tracks, warnings::add);
  }

  @Test
  void aTableIsReadOnTheClockOfTheTracks() {
    Table table =
        ties("Ties\nTime;ID1;Weight\n13.03.2021 22:05:07;Ása;0,125\n\n13.03.2021 23:05:07;Ulf;1\n");
    assertThat(table.number("time", 0)).isEqualTo(48);
    assertThat(table.number("weight", 0)).isEqualTo(0.125);
    assertThat(List.of(table.animal("id1", 0), table.animal("id1", 1))).containsExactly(1, -1);
    assertThat(table.refuse(1, "no")).hasMessageEndingWith("line 5: no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,id1,weight/2021-03-12,Ása,     | line 2: there is no value under 'weight'
          time,id1,weight/2021-03-12,ása,1    | Did you mean 'Ása'?
          time,id1,wieght/2021-03-12,Ása,1    | Rename 'wieght'
          time,id1,weight/5,Ása,1             | the tracks have dates
          """)
  void noRowOfATableIsLeftOut(String lines, String message) {
    assertThatThrownBy(() -> ties(lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void pointsKeepTheirOrderAndWithoutIdsServeEveryAnimal() {
    Points named =
        TableFile.points(
            write(
                folder, "at.csv", "id,time\nÁsa,2021-03-12 22:05:07\nBjörn,2021-03-11 21:05:07\n"),
            tracks,
            warnings::add);
    assertThat(named.animal()).containsExactly(1, 0);
    assertThat(named.time()).containsExactly(24, -1);
    Points all =
        TableFile.points(
            write(folder, "at.csv", "time\n2021-03-12 22:05:07\n"), tracks, warnings::add);
    assertThat(all.animal()).containsExactly(0, 1);
    assertThatThrownBy(
            () ->
                TableFile.points(
                    write(folder, "at.csv", "id,time\nAsa,2021-03-12\n"), tracks, warnings::add))
        .hasMessageContainingAll("line 2", "Did you mean 'Ása'?");
  }

  @Test
  void aTimeThatLacksTheOffsetOfTheOthersIsAWarning() {
    ties("time,id1,weight\n2021-03-12 10:00+02:00,Ása,1\n");
    assertThat(warnings).isEmpty();
    ties("time,id1,weight\n2021-03-12 10:00+02:00,Ása,1\n2021-03-12 11:00,Ása,1\n");
    assertThat(warnings).singleElement().asString().contains("ties.csv", "taken as UTC");
  }
}
