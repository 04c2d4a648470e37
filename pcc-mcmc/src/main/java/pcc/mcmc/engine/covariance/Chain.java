package pcc.mcmc.engine.covariance;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Ties;
import pcc.api.network.Group;
import pcc.mcmc.engine.shape.Shapes;
import pcc.mcmc.model.Component;
import pcc.mcmc.model.Model;

/** Some or all of a model's kernels, in the order applied. Threads may share it. */
record Chain(Model model, List<Link> links) {
  /**
   * One kernel.
   *
   * @param index its place in {@link Model#chain}
   * @param smoother its tables, if it is a smoother
   */
  record Link(Model model, int index, Optional<Shapes> smoother) {
    Component<Kernel> component() {
      return model.chain().get(index);
    }

    Kernel kernel() {
      return component().plugin();
    }

    Shapes shapes() {
      return smoother.orElseThrow();
    }

    /** Returns whether this is a smoother that is the same at all times. */
    boolean isSteadySmoother() {
      return smoother.isPresent() && !shapes().isWarped();
    }

    /**
     * Returns the lags of a general kernel's point masses, at a few times of a fully tied group.
     */
    DoubleSummaryStatistics pointLags(Values values) {
      DoubleSummaryStatistics lags = new DoubleSummaryStatistics();
      if (kernel() instanceof GeneralKernel general) {
        Group group = model.fixes().group();
        Ties tied = Ties.uniform(group.animals(), 1);
        for (int k = 0; k < 9 * group.animals(); k++) {
          double time = group.start() + group.span() * (k % 9) / 8;
          general.pointMasses(
              k / 9, time, tied.at(time), values, (j, tau, weight) -> lags.accept(time - tau));
        }
      }
      return lags;
    }

    private boolean passesWhiteNoise() {
      return kernel() instanceof Mixer || pointLags(component().values()).getCount() > 0;
    }
  }

  static Chain of(Model model) {
    return new Chain(
        model, IntStream.range(0, model.chain().size()).mapToObj(k -> link(model, k)).toList());
  }

  private static Link link(Model model, int index) {
    Component<Kernel> component = model.chain().get(index);
    return new Link(
        model,
        index,
        component.plugin() instanceof Smoother
            ? Optional.of(new Shapes(model.smoother(index), component.values()))
            : Optional.empty());
  }

  Chain only(Collection<Integer> indices) {
    return new Chain(model, links.stream().filter(link -> indices.contains(link.index())).toList());
  }

  Link last() {
    return links.get(links.size() - 1);
  }

  Chain withoutLast() {
    return new Chain(model, links.subList(0, links.size() - 1));
  }

  Chain withoutLastMixers() {
    return !links.isEmpty() && last().kernel() instanceof Mixer
        ? withoutLast().withoutLastMixers()
        : this;
  }

  boolean endsInSteadySmoother() {
    return !links.isEmpty() && last().isSteadySmoother();
  }

  boolean endsInIntegrator() {
    return !links.isEmpty() && last().kernel() instanceof Integrator;
  }

  /** Returns whether the output still holds white noise, and so has no value at a point. */
  boolean isWhite() {
    return links.stream().allMatch(Link::passesWhiteNoise);
  }

  void requirePaths() {
    if (isWhite()) {
      throw new BadInputException(
          "the chain leaves the paths as white noise, which has no position at any moment; add an"
              + " integrator or a smoother to it");
    }
  }

  /** Returns the typical values of all the model's kernels. */
  List<Values> typical() {
    return model.chain().stream().map(Component::values).toList();
  }
}
