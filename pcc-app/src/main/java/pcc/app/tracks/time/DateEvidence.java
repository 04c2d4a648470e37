package pcc.app.tracks.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcc.app.tracks.time.WrittenDate.Form;

/** What all the dates of a file say of the order of day, month and year. */
public final class DateEvidence {
  /** An order survives one impossible date in this many, as a slip of the hand. */
  private static final int ROWS_PER_SLIP = 20;

  private final Map<DateOrder, LongSummaryStatistics> days = new EnumMap<>(DateOrder.class);
  private final Map<DateOrder, String> counterexamples = new EnumMap<>(DateOrder.class);
  private final LongSummaryStatistics certain = new LongSummaryStatistics();
  private final LongSummaryStatistics swapped = new LongSummaryStatistics();
  private boolean orderMatters;
  private long dates;
  private boolean dashed;
  private boolean named = true;
  private boolean anyNamed;

  /** Weighs one date. {@code where} names its line and quotes it. */
  public void add(WrittenDate date, Supplier<String> where) {
    if (date.isCertain()) {
      accept(certain, date.in(DateOrder.YMD));
      accept(
          swapped,
          new WrittenDate(
                  date.first(),
                  /* second= */ date.third(),
                  /* third= */ date.second(),
                  Form.CERTAIN,
                  date.shortYear())
              .in(DateOrder.YMD));
      return;
    } else if (Arrays.stream(DateOrder.values()).allMatch(o -> date.in(o) == null)) {
      return;
    }
    dates++;
    dashed |= date.form() == Form.SHORT_DASHED;
    named &= date.form() == Form.MONTH_NAMED;
    anyNamed |= date.form() == Form.MONTH_NAMED;
    orderMatters |= date.first() != date.second();
    for (DateOrder order : DateOrder.values()) {
      LocalDate day = date.in(order);
      if (day != null) {
        days(order).accept(day.toEpochDay());
      } else {
        counterexamples.computeIfAbsent(order, unused -> where.get());
      }
    }
  }

  private static void accept(LongSummaryStatistics days, @Nullable LocalDate day) {
    if (day != null) {
      days.accept(day.toEpochDay());
    }
  }

  /**
   * Tells whether a spreadsheet may have converted just those dates that it could read the wrong
   * way round: all those in another format have a day up to 12, and would lie nearer the rest if
   * swapped.
   */
  public boolean seemsHalfConverted(DateOrder order) {
    return isMixed()
        && !anyNamed
        && swapped.getCount() == certain.getCount()
        && spanWith(swapped, order) < spanWith(certain, order);
  }

  /** Tells whether only some dates leave the month in doubt. */
  public boolean isMixed() {
    return !named && (anyNamed || certain.getCount() > 0);
  }

  private long spanWith(LongSummaryStatistics more, DateOrder order) {
    return Math.max(more.getMax(), days(order).getMax())
        - Math.min(more.getMin(), days(order).getMin());
  }

  /** Tells whether any date was open to more than one order. */
  public boolean hasDates() {
    return dates > 0;
  }

  /** Returns the orders that remain plausible: none if the dates contradict each other. */
  public List<DateOrder> plausible() {
    if (dates == 0) {
      return List.of(DateOrder.YMD);
    }
    List<DateOrder> orders = new ArrayList<>();
    Stream.of(DateOrder.DMY, DateOrder.MDY).filter(this::allows).forEach(orders::add);
    if (orders.size() == 2 && failures(DateOrder.DMY) != failures(DateOrder.MDY)) {
      orders.remove(orders.stream().max(Comparator.comparingLong(this::failures)).orElseThrow());
    } else if (orders.size() == 2 && !orderMatters) {
      orders.remove(DateOrder.MDY);
    }
    if (!allows(DateOrder.YMD)) {
      return orders;
    }
    // Taking days for years spreads a study over decades, so the spans tell the two apart.
    long yearFirst = span(DateOrder.YMD);
    long yearLast = orders.stream().mapToLong(this::span).min().orElse(Long.MAX_VALUE);
    if (10 * yearFirst < yearLast) {
      return List.of(DateOrder.YMD);
    }
    boolean customary = named || (yearFirst == 1 && !dashed);
    if (yearFirst <= 2 * yearLast && !customary) {
      orders.add(DateOrder.YMD);
    }
    return orders;
  }

  /** Tells whether an order reads all the dates, apart from slips. */
  public boolean allows(DateOrder order) {
    return failures(order) * ROWS_PER_SLIP <= dates;
  }

  /** Tells whether an order is settled only by custom or by the span, and not by the calendar. */
  public boolean restsOnJudgement(DateOrder order) {
    return order == DateOrder.YMD || (!named && allows(DateOrder.YMD) && span(DateOrder.YMD) == 1);
  }

  /** Returns where the first date stands that an order cannot read, or "". */
  public String counterexample(DateOrder order) {
    return counterexamples.getOrDefault(order, "");
  }

  /** Says what each of some orders would make of the dates. */
  public String readings(List<DateOrder> orders) {
    return orders.stream()
        .map(
            order ->
                "'date-order: %s' for %s (%s to %s)"
                    .formatted(
                        order.key(),
                        order.words(),
                        LocalDate.ofEpochDay(days(order).getMin()),
                        LocalDate.ofEpochDay(days(order).getMax())))
        .collect(Collectors.joining(" or "));
  }

  private long failures(DateOrder order) {
    return dates - days(order).getCount();
  }

  private long span(DateOrder order) {
    return days(order).getMax() - days(order).getMin() + 1;
  }

  private LongSummaryStatistics days(DateOrder order) {
    return days.computeIfAbsent(order, unused -> new LongSummaryStatistics());
  }
}
