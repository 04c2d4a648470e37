import org.jspecify.annotations.NullMarked;

/** The network priors. */
@NullMarked
module pcc.network {
  requires pcc.api;
  requires static org.jspecify;

  provides pcc.api.network.NetworkPrior with
      pcc.network.LatentSpace,
      pcc.network.Proximity,
      pcc.network.RandomWalk,
      pcc.network.ConstantNetwork,
      pcc.network.FileNetwork,
      pcc.network.EmptyNetwork;
}
