package pcc.app.tracks;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import pcc.app.geo.Plane;
import pcc.mcmc.model.Fixes;

/** A group's fixes, with the clock and plane that lead back to the user's times and places. */
public final class Tracks {
  /** A file that fixes came from. */
  public record Source(Path file, String sha256) {}

  private final Fixes fixes;
  private final Clock clock;
  private final Plane plane;

  private Tracks(Fixes fixes, Clock clock, Plane plane) {
    this.fixes = fixes;
    this.clock = clock;
    this.plane = plane;
  }

  public static Tracks of(Fixes fixes, Clock clock, Plane plane) {
    return new Tracks(fixes, clock, plane);
  }

  public Fixes fixes() {
    return fixes;
  }

  public Clock clock() {
    return clock;
  }

  public Plane plane() {
    return plane;
  }

  public List<Source> sources() {
    return List.of();
  }

  public List<String> warnings() {
    return List.of();
  }

  /** Tells whether every fix has an error from its file, so that {@code reported} can be used. */
  public boolean hasErrors() {
    return false;
  }

  /** Returns the index of an animal, or refuses the name and suggests the nearest. */
  public int animal(String name) {
    return fixes.animals().indexOf(name);
  }

  /** Returns the lines of the data part of {@code pcc check}, each ended by a newline. */
  public String describe() {
    return "";
  }

  public void writeFixes(Writer out) {
    throw new UnsupportedOperationException();
  }

  public Tracks keep(IntPredicate test) {
    return of(fixes.keep(test), clock, plane);
  }
}
