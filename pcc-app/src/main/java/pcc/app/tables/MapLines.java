package pcc.app.tables;

import java.util.ArrayList;
import java.util.List;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;

/**
 * A path on the plane as lines of longitude and latitude, which maps draw straight. They are cut at
 * the antimeridian, and steps that sweep through many longitudes, as near a pole, are divided.
 */
final class MapLines {
  private static final double WIDEST_STEP = 2;
  private static final int MOST_HALVINGS = 16;

  private final Plane plane;
  private final List<List<Position>> lines = new ArrayList<>();
  private Position last;

  private MapLines(Plane plane, Position start) {
    this.plane = plane;
    last = plane.fromPlane(start.x(), start.y());
    lines.add(new ArrayList<>(List.of(last)));
  }

  /** Returns lines of at least two places each: none if the path never moves. */
  static List<List<Position>> through(List<Position> path, Plane plane) {
    MapLines map = new MapLines(plane, path.get(0));
    for (int k = 1; k < path.size(); k++) {
      map.step(path.get(k - 1), path.get(k), 0);
    }
    return map.lines.stream().filter(line -> line.size() > 1).toList();
  }

  private void step(Position from, Position to, int halvings) {
    Position place = plane.fromPlane(to.x(), to.y());
    double lon = place.x() + 360 * Math.rint((last.x() - place.x()) / 360);
    if (Math.abs(lon - last.x()) > WIDEST_STEP && halvings < MOST_HALVINGS) {
      Position middle = new Position((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
      step(from, middle, halvings + 1);
      step(middle, to, halvings + 1);
    } else if (Math.abs(lon) > 180) {
      double edge = Math.copySign(180, lon);
      double lat = last.y() + (place.y() - last.y()) * (edge - last.x()) / (lon - last.x());
      extend(new Position(edge, lat));
      last = new Position(-edge, lat);
      lines.add(new ArrayList<>(List.of(last)));
      extend(place);
    } else {
      extend(new Position(lon, place.y()));
    }
  }

  private void extend(Position place) {
    if (!place.equals(last)) {
      lines.get(lines.size() - 1).add(place);
      last = place;
    }
  }
}
