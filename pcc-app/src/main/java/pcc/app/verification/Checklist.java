package pcc.app.verification;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.app.files.CsvOutput;

/** What was asked of one plugin, and what was wrong. Each claim keeps its first counterexample. */
public final class Checklist {
  private final Map<String, Optional<String>> claims = new LinkedHashMap<>();
  private final Set<String> untested = new LinkedHashSet<>();

  Checklist() {}

  /** Records whether a claim held in one case, and returns that. */
  boolean expect(String claim, boolean held, Supplier<String> counterexample) {
    if (claims.getOrDefault(claim, Optional.empty()).isEmpty()) {
      claims.put(claim, held ? Optional.empty() : Optional.of(counterexample.get()));
    }
    return held;
  }

  /** Expects two lists of numbers to agree, to a share of the largest. */
  void expectClose(String claim, double[] given, double[] reference, double tolerance) {
    double scale = Arrays.stream(reference).map(Math::abs).max().orElse(0);
    OptionalInt wrong =
        IntStream.range(0, reference.length)
            .filter(k -> !(Math.abs(given[k] - reference[k]) <= tolerance * scale + 1e-9))
            .findFirst();
    expect(
        claim,
        wrong.isEmpty(),
        () ->
            "it gives %s where the formula gives %s"
                .formatted(
                    CsvOutput.format(given[wrong.getAsInt()], 6),
                    CsvOutput.format(reference[wrong.getAsInt()], 6)));
  }

  void skip(String reason) {
    untested.add(reason);
  }

  boolean isEmpty() {
    return claims.isEmpty();
  }

  /** Returns each claim that failed, with its counterexample. */
  public List<String> failures() {
    return claims.entrySet().stream()
        .flatMap(
            claim ->
                claim.getValue().map(why -> "'" + claim.getKey() + "' is false: " + why).stream())
        .toList();
  }

  /** Returns a line for each claim. */
  public String text() {
    Stream<String> tested =
        claims.entrySet().stream()
            .map(
                claim ->
                    claim
                        .getValue()
                        .map(why -> "FAILED    " + claim.getKey() + ": " + why)
                        .orElse("ok        " + claim.getKey()));
    return Stream.concat(tested, untested.stream().map(reason -> "untested  " + reason))
        .map(line -> "  " + line + "\n")
        .collect(Collectors.joining());
  }
}
