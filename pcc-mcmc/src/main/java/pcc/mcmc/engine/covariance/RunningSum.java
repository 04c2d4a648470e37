package pcc.mcmc.engine.covariance;

import java.util.function.ObjIntConsumer;

/** The integral of a signal on cells, at the nodes, taken both ways from the earliest fix. */
final class RunningSum extends Signal {
  private final Signal input;
  private final Grid grid;
  private final int animals;
  private final ObjIntConsumer<Terms> initial;

  /** Takes the terms of each animal's value at the earliest fix from {@code initial}. */
  RunningSum(Signal input, Grid grid, ObjIntConsumer<Terms> initial) {
    super((grid.cells() + 1) * grid.animals());
    this.input = input;
    this.grid = grid;
    animals = grid.animals();
    this.initial = initial;
  }

  @Override
  void describe(int row, Terms sum) {
    int node = row / animals;
    if (node > grid.origin()) {
      sum.add(this, row - animals, 1);
      sum.add(input, row - animals, grid.width(node - 1));
    } else if (node < grid.origin()) {
      sum.add(this, row + animals, 1);
      sum.add(input, row, -grid.width(node));
    } else {
      initial.accept(sum, row % animals);
    }
  }

  /** Works outwards from the nearest row that is known, as recursion would overflow the stack. */
  @Override
  void evaluate(int row) {
    int outwards = row / animals > grid.origin() ? animals : -animals;
    int next = row;
    while (next / animals != grid.origin() && !hasValue(next - outwards)) {
      next -= outwards;
    }
    for (; next != row + outwards; next += outwards) {
      super.evaluate(next);
    }
  }

  @Override
  int rowToPull(int turn) {
    int before = grid.origin() * animals;
    return turn < before ? turn : size() - 1 - (turn - before);
  }
}
