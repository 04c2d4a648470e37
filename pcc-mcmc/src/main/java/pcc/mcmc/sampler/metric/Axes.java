package pcc.mcmc.sampler.metric;

import java.util.ArrayList;
import java.util.List;
import pcc.mcmc.linear.Vectors;
import pcc.mcmc.sampler.archive.Archive;
import pcc.mcmc.sampler.archive.Archived;

/** Orthonormal directions u_k, along which vectors are stretched. */
public final class Axes implements Archived {
  private final List<double[]> axes = new ArrayList<>();

  public int size() {
    return axes.size();
  }

  /** Adds a unit vector that is orthogonal to the earlier ones. */
  public void add(double[] axis) {
    axes.add(axis);
  }

  public void clear() {
    axes.clear();
  }

  /** Returns a vector's part along one axis. */
  public double component(int k, double[] vector) {
    return Vectors.dot(axes.get(k), vector);
  }

  /** Multiplies a vector's part along each u_k by {@code factors[k]}, in place. */
  public void stretch(double[] vector, double[] factors) {
    for (int k = 0; k < axes.size(); k++) {
      Vectors.add((factors[k] - 1) * component(k, vector), axes.get(k), vector);
    }
  }

  @Override
  public void keepIn(Archive archive) {
    archive.keep(axes);
  }
}
