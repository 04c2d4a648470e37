package pcc.app.tables;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import pcc.app.geo.Position;
import pcc.app.results.Paths;
import pcc.app.results.Results;
import pcc.app.tracks.Tracks;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The mean paths as GeoJSON (RFC 7946): one feature for each animal. */
final class GeoJson {
  private GeoJson() {}

  static String of(Results results) {
    StringWriter text = new StringWriter();
    JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text);
    json.writeStartObject();
    json.writeStringProperty("type", "FeatureCollection");
    json.writeArrayPropertyStart("features");
    for (int animal = 0; animal < results.animals().size(); animal++) {
      if (results.paths().of(animal).length > 0) {
        writeFeature(results, animal, json);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
    return text.toString();
  }

  private static void writeFeature(Results results, int animal, JsonGenerator json) {
    Tracks tracks = results.tracks();
    Paths paths = results.paths();
    int[] points = paths.of(animal);
    json.writeStartObject();
    json.writeStringProperty("type", "Feature");
    json.writeObjectPropertyStart("properties");
    json.writeStringProperty("id", results.animals().get(animal));
    json.writeStringProperty("from", tracks.clock().format(paths.time(points[0])));
    json.writeStringProperty("to", tracks.clock().format(paths.time(points[points.length - 1])));
    json.writeBooleanProperty("approximate", results.isApproximate());
    json.writeEndObject();
    List<Position> means =
        Arrays.stream(points)
            .mapToObj(paths::estimate)
            .map(e -> new Position(e.x(), e.y()))
            .toList();
    json.writeObjectPropertyStart("geometry");
    List<List<Position>> lines = MapLines.through(means, tracks.plane());
    json.writeStringProperty(
        "type", lines.isEmpty() ? "Point" : lines.size() == 1 ? "LineString" : "MultiLineString");
    json.writeName("coordinates");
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

  private static void writeLine(List<Position> line, JsonGenerator json) {
    json.writeStartArray();
    for (Position place : line) {
      writePlace(place, json);
    }
    json.writeEndArray();
  }

  /** Eight decimals of a degree are a millimetre. */
  private static void writePlace(Position place, JsonGenerator json) {
    double[] rounded = {Math.rint(place.x() * 1e8) / 1e8, Math.rint(place.y() * 1e8) / 1e8};
    json.writeArray(rounded, 0, 2);
  }
}
