package pcc.app.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import pcc.app.geo.Position;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.app.tracks.Tracks;

/** The mean paths as GeoJSON (RFC 7946): one feature for each animal. */
final class GeoJson {
  private GeoJson() {}

  static void write(Results results, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
    for (int animal = 0; animal < results.animals().size(); animal++) {
      if (results.paths().of(animal).length > 0) {
        writeFeature(results, animal, json);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static void writeFeature(Results results, int animal, JsonGenerator json)
      throws IOException {
    Tracks tracks = results.tracks();
    Paths paths = results.paths();
    int[] points = paths.of(animal);
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("id", results.animals().get(animal));
    json.writeStringField("from", tracks.clock().format(paths.time(points[0])));
    json.writeStringField("to", tracks.clock().format(paths.time(points[points.length - 1])));
    json.writeBooleanField("approximate", results.isApproximate());
    json.writeEndObject();
    List<Position> means =
        Arrays.stream(points)
            .mapToObj(paths::estimate)
            .map(e -> new Position(e.x(), e.y()))
            .toList();
    json.writeObjectFieldStart("geometry");
    List<List<Position>> lines = MapLines.through(means, tracks.plane());
    json.writeStringField(
        "type", lines.isEmpty() ? "Point" : lines.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    if (lines.isEmpty()) {
      writePlace(tracks.plane().fromPlane(means.get(0).x(), means.get(0).y()), json);
    } else if (lines.size() == 1) {
      writeLine(lines.get(0), json);
    } else {
      json.writeStartArray();
      for (List<Position> line : lines) {
        writeLine(line, json);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeLine(List<Position> line, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Position place : line) {
      writePlace(place, json);
    }
    json.writeEndArray();
  }

  /** Eight decimals of a degree are a millimetre. */
  private static void writePlace(Position place, JsonGenerator json) throws IOException {
    double[] rounded = {Math.rint(place.x() * 1e8) / 1e8, Math.rint(place.y() * 1e8) / 1e8};
    json.writeArray(rounded, 0, 2);
  }
}
