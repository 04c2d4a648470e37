package pcc.app.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcc.app.files.CsvOutput;
import pcc.app.files.WholeFile;
import pcc.app.geo.Position;
import pcc.app.results.AnimalRange;
import pcc.app.results.Estimate;
import pcc.app.results.Interval95;
import pcc.app.results.Journey;
import pcc.app.results.Outlier;
import pcc.app.results.PaceHistory;
import pcc.app.results.PairSeries;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.app.results.SampledParameter;
import pcc.app.tracks.Pair;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.Wording;
import pcc.mcmc.model.Fixes;
import pcc.mcmc.sampler.diagnostics.Diagnostics;
import pcc.mcmc.sampler.run.Draws;

/** The tables of a run folder, and its GeoJSON. docs/outputs.md describes them. */
public final class ResultFiles {
  /** The files that depend on the wanted times. */
  public static final List<String> PREDICTIONS =
      List.of(
          "paths.csv",
          "path-draws.csv",
          "paths.geojson",
          "network.csv",
          "distance-travelled.csv",
          "distance-between.csv");

  /** Every file that may be written, so that an older run's can be cleared away. */
  public static final List<String> NAMES =
      Stream.concat(
              PREDICTIONS.stream(),
              Stream.of(
                  "parameters.csv",
                  "draws.csv",
                  "pace.csv",
                  "ranges.csv",
                  "residuals.csv",
                  "outliers.csv"))
          .toList();

  /** Of summaries that carry Monte Carlo error. */
  private static final int DIGITS = 6;

  /** Of coordinates, which may lie far from 0 for their spread. */
  private static final int COORDINATE_DIGITS = 12;

  private final Results results;
  private final Tracks tracks;
  private final Paths paths;
  private final Path folder;
  private final Map<Double, String> spelledTimes = new HashMap<>();

  private ResultFiles(Results results, Path folder) {
    this.results = results;
    this.tracks = results.tracks();
    this.paths = results.paths();
    this.folder = folder;
  }

  /** Writes every output of a fit but run.yaml and report.html. */
  public static void write(Results results, Path folder) {
    writePredictions(results, folder);
    ResultFiles files = new ResultFiles(results, folder);
    files.parameters();
    files.draws();
    results.pace().ifPresent(files::pace);
    if (!results.ranges().isEmpty()) {
      files.ranges();
    }
    files.residuals();
    if (results.model().hasHeavyTails()) {
      files.outliers();
    }
  }

  /** Writes only the {@link #PREDICTIONS}. */
  public static void writePredictions(Results results, Path folder) {
    ResultFiles files = new ResultFiles(results, folder);
    files.paths();
    files.pathDraws();
    files.pairs("network.csv", "weight", results.ties(), ResultFiles::tie);
    files.distanceTravelled();
    List<Pair> pairs = Pair.among(results.animals().size());
    files.pairs(
        "distance-between.csv",
        "distance",
        () -> pairs.stream().map(results.paths()::separation).iterator(),
        ResultFiles::interval);
    if (results.tracks().plane().isGeographic()) {
      WholeFile.write(folder.resolve("paths.geojson"), GeoJson.of(results));
    }
  }

  private void paths() {
    table(
        "paths.csv",
        "id,time," + coordinates() + ",sd_x,sd_y,radius95",
        csv -> {
          for (int k = 0; k < paths.points().size(); k++) {
            end(estimate(when(csv, paths.points().animal()[k], paths.time(k)), paths.estimate(k)));
          }
        });
  }

  private void pathDraws() {
    // A millimetre in degrees, or else a ten-millionth of the spread of the fixes.
    int decimals =
        tracks.plane().isGeographic()
            ? 8
            : 7 - (int) Math.floor(Math.log10(tracks.wild().scalesOfOthers().length()));
    table(
        "path-draws.csv",
        "draw,id,time," + coordinates(),
        csv -> {
          String[] times = spelled(paths.points().time());
          for (int draw = 0; draw < paths.draws(); draw++) {
            for (int k = 0; k < times.length; k++) {
              Position at = paths.drawn(draw, k);
              csv.number(draw + 1).text(results.animals().get(paths.points().animal()[k]));
              Position place = tracks.plane().fromPlane(at.x(), at.y());
              end(csv.text(times[k]).decimals(place.x(), decimals).decimals(place.y(), decimals));
            }
          }
        });
  }

  private void pairs(
      String file,
      String column,
      Iterable<PairSeries> pairs,
      BiConsumer<CsvOutput, Interval95> value) {
    table(
        file,
        "time,id1,id2," + column + ",lower,upper",
        csv -> {
          for (PairSeries series : pairs) {
            String first = results.animals().get(series.pair().first());
            String second = results.animals().get(series.pair().second());
            for (int t = 0; t < series.times().length; t++) {
              csv.text(time(series.times()[t])).text(first).text(second);
              value.accept(csv, series.values().get(t));
              end(csv);
            }
          }
        });
  }

  private void distanceTravelled() {
    table(
        "distance-travelled.csv",
        "id,from,to,steps,distance,lower,upper",
        csv -> {
          for (Journey journey : Journey.all(results)) {
            when(csv, journey.animal(), journey.span().from()).text(time(journey.span().to()));
            end(interval(csv.number(journey.steps()), journey.distance()));
          }
        });
  }

  private void parameters() {
    table(
        "parameters.csv",
        "name,unit,median,lower,upper,rhat,ess_bulk,ess_tail",
        csv -> {
          for (SampledParameter parameter : results.parameters()) {
            csv.text(parameter.name())
                .text(new Wording(tracks).unit(parameter.entry().parameter().unit()));
            Diagnostics mixing = parameter.diagnostics();
            interval(csv, parameter.interval()).number(mixing.rhat(), DIGITS);
            end(csv.number(mixing.essBulk(), DIGITS).number(mixing.essTail(), DIGITS));
          }
        });
  }

  private void draws() {
    List<String> header = new ArrayList<>(List.of(".chain", ".iteration", ".draw"));
    results.parameters().forEach(parameter -> header.add(parameter.name()));
    int chains = results.draws().map(Draws::chains).orElse(0);
    table(
        "draws.csv",
        header,
        csv -> {
          for (int chain = 0; chain < chains; chain++) {
            int length = results.sample().size() / chains;
            for (int iteration = 0; iteration < length; iteration++) {
              csv.number(chain + 1).number(iteration + 1).number(chain * length + iteration + 1);
              for (SampledParameter parameter : results.parameters()) {
                csv.number(parameter.draws()[chain][iteration]);
              }
              end(csv);
            }
          }
        });
  }

  private void pace(PaceHistory pace) {
    table(
        "pace.csv",
        "id,time,pace,lower,upper",
        csv -> {
          for (int animal = 0; animal < results.animals().size(); animal++) {
            for (int cell : pace.cellsOf(results.tracked(animal))) {
              end(interval(when(csv, animal, pace.cells().middle(cell)), pace.at(animal, cell)));
            }
          }
        });
  }

  private void ranges() {
    table(
        "ranges.csv",
        "id," + coordinates() + ",sd_x,sd_y,radius95,area95,lower,upper,crossings",
        csv -> {
          for (AnimalRange range : results.ranges()) {
            estimate(csv.text(results.animals().get(range.animal())), range.centre());
            end(interval(csv, range.area()).number(range.crossings(), DIGITS));
          }
        });
  }

  private void residuals() {
    Fixes fixes = tracks.fixes();
    table(
        "residuals.csv",
        "id,time,residual_x,residual_y",
        csv -> {
          for (int k = 0; k < fixes.size(); k++) {
            when(csv, fixes.animal()[k], fixes.time()[k]);
            end(csv.number(results.residual(k, 0), DIGITS).number(results.residual(k, 1), DIGITS));
          }
        });
  }

  private void outliers() {
    Fixes fixes = tracks.fixes();
    table(
        "outliers.csv",
        "id,time," + coordinates() + ",weight",
        csv -> {
          for (Outlier outlier : results.outliers()) {
            int k = outlier.fix();
            place(
                when(csv, fixes.animal()[k], fixes.time()[k]),
                tracks.plane().fromPlane(fixes.x()[k], fixes.y()[k]));
            end(csv.number(outlier.weight(), DIGITS));
          }
        });
  }

  private void table(String file, String header, Consumer<CsvOutput> rows) {
    table(file, Arrays.asList(header.split(",", -1)), rows);
  }

  private void table(String file, List<String> columns, Consumer<CsvOutput> rows) {
    List<String> header = new ArrayList<>(columns);
    if (results.isApproximate()) {
      header.add("approximate");
    }
    CsvOutput.write(folder.resolve(file), header, rows);
  }

  private void end(CsvOutput csv) {
    if (results.isApproximate()) {
      csv.number(1);
    }
    csv.endRow();
  }

  private String coordinates() {
    return String.join(",", tracks.plane().columns());
  }

  private String time(double time) {
    return spelledTimes.computeIfAbsent(time, tracks.clock()::format);
  }

  private String[] spelled(double[] times) {
    return Arrays.stream(times).mapToObj(this::time).toArray(String[]::new);
  }

  private CsvOutput when(CsvOutput csv, int animal, double time) {
    return csv.text(results.animals().get(animal)).text(time(time));
  }

  private CsvOutput estimate(CsvOutput csv, Estimate at) {
    Estimate.Mapped mapped = at.on(tracks.plane());
    place(csv, mapped.place()).number(mapped.sdEast(), 9).number(mapped.sdNorth(), 9);
    return csv.number(at.radius95(), DIGITS);
  }

  private static CsvOutput place(CsvOutput csv, Position place) {
    return csv.number(place.x(), COORDINATE_DIGITS).number(place.y(), COORDINATE_DIGITS);
  }

  /** Most ties in a herd are next to nothing, and their digits would only fill the file. */
  private static void tie(CsvOutput csv, Interval95 tie) {
    csv.decimals(tie.centre(), DIGITS).decimals(tie.lower(), DIGITS).decimals(tie.upper(), DIGITS);
  }

  private static CsvOutput interval(CsvOutput csv, Interval95 interval) {
    csv.number(interval.centre(), DIGITS);
    return csv.number(interval.lower(), DIGITS).number(interval.upper(), DIGITS);
  }
}
