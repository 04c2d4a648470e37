package pcc.mcmc.engine.dense;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Interval;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Scaler;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.api.kernel.Ties;

/** Kernels as a third party might write them, with only their formulas. */
public final class TestKernels {
  private static final Parameter SIZE =
      Parameter.fixed("size", Domain.POSITIVE, Unit.NONE, "", 0.1);

  private static final Parameter SWING =
      Parameter.fixed("swing", Domain.NON_NEGATIVE, Unit.NONE, "", 0);
  private static final Parameter DECAY =
      Parameter.fixed("decay", Domain.POSITIVE, new Unit(0, -1), "", 1);
  private static final Parameter TURNING =
      Parameter.fixed("turning", Domain.POSITIVE, new Unit(0, -1), "", 1);

  static final List<Kernel> ALL =
      List.of(
          new Formula("cauchy", u -> 1 / (1 + u * u)),
          new Formula("box", u -> Math.abs(u - 0.2) < 0.5 ? 3 : 0),
          new Formula("bell", u -> Math.exp(-u * u / 2)),
          new Stride("stride"),
          new Circuit("circuit"),
          new Memory("memory", 0),
          new Memory("half-memory", 0.5),
          new Popularity("popularity"));

  private TestKernels() {}

  /** A smoother that declares no support. */
  public record Formula(String name, DoubleUnaryOperator formula) implements Smoother {
    @Override
    public String description() {
      return name;
    }

    @Override
    public double shape(double u, Values values) {
      return formula.applyAsDouble(u);
    }
  }

  /**
   * A point mass on the present, and a triangle over the past of each animal by its share of ties.
   */
  private record Memory(String name, double present) implements GeneralKernel {
    @Override
    public String description() {
      return name;
    }

    @Override
    public List<Setting> settings() {
      return List.of(SIZE);
    }

    @Override
    public void pointMasses(int i, double t, Ties ties, Values values, PointMasses masses) {
      if (present > 0) {
        masses.add(i, t, present);
      }
    }

    @Override
    public Optional<Interval> lags(Values values) {
      return Optional.of(new Interval(0, values.get(SIZE)));
    }

    @Override
    public double density(int i, int j, double t, double tau, Ties ties, Values values) {
      double size = values.get(SIZE);
      return (1 - present) * ties.weight(i, j) / ties.total(i) * 2 * (1 - (t - tau) / size) / size;
    }
  }

  /** Speeds of 1, 1.5, 2 and so on, which swing over time. */
  private record Stride(String name) implements Scaler {
    @Override
    public String description() {
      return name;
    }

    @Override
    public List<Setting> settings() {
      return List.of(SWING);
    }

    @Override
    public double factor(int animal, double time, Values values) {
      return (1 + animal / 2.0) * Math.exp(values.get(SWING) * Math.sin(9 * time + animal));
    }
  }

  /** A range that the animal goes round: h(s) = exp(−decay · s) cos(turning · s). */
  private record Circuit(String name) implements Stationary {
    @Override
    public String description() {
      return name;
    }

    @Override
    public List<Setting> settings() {
      return List.of(DECAY, TURNING);
    }

    @Override
    public Filter filter(Values values) {
      double a = values.get(DECAY);
      double w = values.get(TURNING);
      return new Filter(
          new double[][] {{-a, -w}, {w, -a}}, new double[] {1, 0}, new double[] {1, 0});
    }
  }

  /** A mixer that reads the ties of other animals. */
  private record Popularity(String name) implements Mixer {
    @Override
    public String description() {
      return name;
    }

    @Override
    public List<Setting> settings() {
      return List.of(SIZE);
    }

    @Override
    public void row(int i, Ties ties, Values values, double[] row) {
      for (int j = 0; j < row.length; j++) {
        row[j] = i == j ? 1 : values.get(SIZE) * ties.total(j);
      }
    }
  }
}
