package pcc.app.yaml;

import java.util.Collection;
import java.util.function.Supplier;
import pcc.api.BadInputException;
import pcc.app.words.Choices;

/**
 * Where a value was written.
 *
 * @param source a file's name, or the option that gave the value; empty for a default
 * @param line counted from 1, or 0 where there are no lines
 */
public record Place(String source, int line) {
  /** The place of a value that nobody wrote. */
  public static final Place NOWHERE = new Place("", 0);

  /** Returns an exception that blames this place for a problem. */
  public BadInputException refuse(String problem) {
    return new BadInputException(prefix() + problem);
  }

  /** Returns an exception for a word that is none of the choices, naming the nearest one. */
  public BadInputException unknown(String what, String word, Collection<String> choices) {
    return refuse(Choices.unknown(what, word, choices));
  }

  /** Returns what an action gives, and blames this place for any input that it refuses. */
  public <T> T blame(Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw new BadInputException(prefix() + e.getMessage(), e);
    }
  }

  private String prefix() {
    return source.isEmpty() ? "" : source + (line > 0 ? ", line " + line : "") + ": ";
  }
}
