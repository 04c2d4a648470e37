package pcc.app;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pcc.app.contacts.ContactFindings;
import pcc.app.contacts.ContactHistory;
import pcc.app.contacts.PairContacts;
import pcc.app.results.Interval95;

/** Who was near whom. Times are spelled as in the run folder: ISO 8601 in UTC, or a number. */
public final class Contacts {
  /** A row of {@code contacts.csv}: the probability that two animals were within the distance. */
  public record Contact(String time, String id1, String id2, double probability) {}

  /**
   * A row of {@code bouts.csv}: a spell of contact.
   *
   * @param probability that of contact at one or more of its times
   * @param throughout that of contact at all of them
   */
  public record Bout(
      String id1, String id2, String start, String end, double probability, double throughout) {}

  /**
   * A row of {@code association.csv}.
   *
   * @param weight the mean share of the times in contact, whose 95% interval follows
   * @param times the number at which both were tracked
   */
  public record Association(
      String id1, String id2, double weight, double lower, double upper, int times) {}

  /** A row of {@code groups.csv}. The same members always have the same group number. */
  public record Membership(String time, String id, int group, int size) {}

  private final ContactHistory history;

  Contacts(ContactHistory history) {
    this.history = history;
  }

  /** Returns the findings in plain words, for people only. */
  public String summary() {
    return new ContactFindings(history).text();
  }

  /** Returns the contacts that have a probability of 0.001 or more. */
  public List<Contact> probabilities() {
    return rows(
        pair ->
            pair.listed()
                .mapToObj(
                    t -> new Contact(history.time(t), id1(pair), id2(pair), pair.probability(t))));
  }

  /** Returns each pair's spells of contact. */
  public List<Bout> bouts() {
    return rows(pair -> pair.bouts().stream().map(bout -> bout(pair, bout)));
  }

  private Bout bout(PairContacts pair, PairContacts.Bout bout) {
    String start = history.time(bout.first());
    String end = history.time(bout.last());
    return new Bout(id1(pair), id2(pair), start, end, bout.probability(), bout.throughout());
  }

  /** Returns the share of time in contact of each pair that was tracked at the same time. */
  public List<Association> association() {
    return history.pairs().stream().map(this::association).toList();
  }

  private Association association(PairContacts pair) {
    Interval95 share = pair.association();
    return new Association(
        id1(pair), id2(pair), share.centre(), share.lower(), share.upper(), pair.count());
  }

  /** Returns each tracked animal's group at each time, by chains of likely contacts. */
  public List<Membership> groups() {
    return history
        .members()
        .map(
            m ->
                new Membership(
                    history.time(m.time()), history.name(m.animal()), m.group(), m.size()))
        .toList();
  }

  private <T> List<T> rows(Function<PairContacts, Stream<T>> ofPair) {
    return history.pairs().stream().flatMap(ofPair).toList();
  }

  private String id1(PairContacts pair) {
    return history.name(pair.pair().first());
  }

  private String id2(PairContacts pair) {
    return history.name(pair.pair().second());
  }
}
