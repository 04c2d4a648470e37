package pcc.mcmc.model.error;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.error.Accuracy;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;

/**
 * Reported errors that differ less, or more, than the file says. A standard deviation s along
 * either axis of a fix becomes √scale · t · (s / t)^power, where t is the geometric mean of them
 * all. GPS fixes among others keep their error and do not count towards t, since what is learnt of
 * Argos says nothing of them.
 */
public final class AdjustedError implements ErrorModel {
  /** The exponent: 1 believes the reported differences, and 0 ignores them. */
  public static final Parameter POWER =
      Parameter.estimated(
          "power",
          Domain.NON_NEGATIVE,
          Unit.NONE,
          "How far reported differences between fixes hold: 1 in full, and 0 not at all.",
          scales -> new Prior.HalfNormal(1));

  /** The factor on every covariance, after the power. */
  public static final Parameter SCALE =
      Parameter.estimated(
          "scale",
          Domain.POSITIVE,
          Unit.NONE,
          "The factor by which a typical fix's true error variance exceeds the reported one.",
          scales -> new Prior.LogNormal(1, 2));

  /** For the service loader. */
  public AdjustedError() {}

  @Override
  public String name() {
    return "adjusted";
  }

  @Override
  public String description() {
    return "As reported, but it learns how much worse the bad fixes really are. For Argos.";
  }

  @Override
  public List<Setting> standardSettings() {
    return List.of(ReportedError.HEAVY_TAILS);
  }

  @Override
  public List<Setting> settings() {
    return List.of(POWER, SCALE);
  }

  @Override
  public FixErrors forFixes(List<Accuracy> fixes, Values options) {
    List<Axes> axes = Axes.of(fixes, name());
    boolean onlyGps = fixes.stream().allMatch(AdjustedError::isGps);
    int[] adjusted =
        IntStream.range(0, fixes.size()).filter(k -> onlyGps || !isGps(fixes.get(k))).toArray();
    double[] reported = ReportedError.covariances(axes);
    double[] logs =
        Arrays.stream(adjusted)
            .mapToObj(axes::get)
            .flatMapToDouble(fix -> DoubleStream.of(fix.along(), fix.across()))
            .map(Math::log)
            .toArray();
    double logTypical = Arrays.stream(logs).average().orElseThrow();
    // Classes and rounded axes repeat, so each different one is raised to the power once.
    double[] distinct = Arrays.stream(logs).sorted().distinct().toArray();
    int[] which = Arrays.stream(logs).mapToInt(log -> Arrays.binarySearch(distinct, log)).toArray();
    boolean circular = axes.stream().allMatch(Axes::isCircle);
    return new FixErrors() {
      @Override
      public void covariances(Values values, double[] covariances) {
        double power = values.get(POWER);
        double typical = values.get(SCALE) * Math.exp(2 * logTypical);
        double[] variances = new double[distinct.length];
        Arrays.setAll(variances, n -> typical * Math.exp(2 * power * (distinct[n] - logTypical)));
        System.arraycopy(reported, 0, covariances, 0, reported.length);
        for (int n = 0; n < adjusted.length; n++) {
          axes.get(adjusted[n])
              .write(
                  variances[which[2 * n]], variances[which[2 * n + 1]], adjusted[n], covariances);
        }
      }

      @Override
      public boolean isCircular() {
        return circular;
      }
    };
  }

  private static boolean isGps(Accuracy accuracy) {
    return accuracy instanceof Accuracy.LocationClass located && located.code() == 'G';
  }
}
