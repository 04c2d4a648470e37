package pcc.app.contacts;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.assembly.Assembly;
import pcc.app.run.Fitted;
import pcc.app.tracks.Tracks;
import pcc.mcmc.sampler.run.Draws;

/** A fit's contacts within one distance. The same seed gives the same on any number of threads. */
public final class ContactHistory {
  /** Told how many of the posterior states are done. */
  @FunctionalInterface
  public interface Progress {
    void done(int states, int of);
  }

  /** An animal's group at one of the times. */
  public record Member(int time, int animal, int group, int size) {}

  private final Fitted fitted;
  private final double within;
  private final ContactTimes times;
  private final List<String> spelledTimes;
  private final List<PairContacts> pairs;
  private final Groups groups;

  /**
   * Finds the contacts.
   *
   * @param asked a copy of the fitted model that predicts at the wanted times
   * @param within in the model's unit of length
   */
  public ContactHistory(
      Fitted fitted, Assembly asked, double within, int threads, Progress progress) {
    if (!(within > 0)) {
      throw new BadInputException("the distance of a contact must be above 0, as in --within 50m");
    }
    this.fitted = fitted;
    this.within = within;
    Tracks tracks = asked.tracks();
    double[] distinct = asked.points().distinctTimes();
    // Wild dates do not lengthen a track, unless the user names times among them.
    boolean listed =
        asked.filled().require("predict", "a model").mapping("predict").find("at").isPresent();
    times = new ContactTimes(tracks, listed ? tracks.fixes() : tracks.wild().timely(), distinct);
    spelledTimes = Arrays.stream(distinct).mapToObj(tracks.clock()::format).toList();
    var states = fitted.sample().forPaths();
    IntConsumer told = done -> progress.done(done, states.size());
    pairs = new ContactSearch(states, times, within).run(asked.seed(), threads, told);
    groups = new Groups(tracks.fixes().animals().size(), times, pairs);
  }

  /** Returns the pairs that were tracked together at any of the times. */
  public List<PairContacts> pairs() {
    return pairs;
  }

  /** Returns the group of each tracked animal, time after time. */
  public Stream<Member> members() {
    return IntStream.range(0, times.size()).boxed().flatMap(this::members);
  }

  private Stream<Member> members(int t) {
    return IntStream.range(0, tracks().fixes().animals().size())
        .filter(animal -> times.isTracked(animal, t))
        .mapToObj(i -> new Member(t, i, groups.of(i, t), groups.size(groups.of(i, t))));
  }

  /** Returns a time as files spell it. */
  public String time(int t) {
    return spelledTimes.get(t);
  }

  public String name(int animal) {
    return tracks().fixes().animals().get(animal);
  }

  Fitted fitted() {
    return fitted;
  }

  Tracks tracks() {
    return fitted.assembly().tracks();
  }

  double within() {
    return within;
  }

  ContactTimes times() {
    return times;
  }

  Groups groups() {
    return groups;
  }

  boolean isApproximate() {
    return fitted.draws().map(Draws::approximate).orElse(false);
  }
}
