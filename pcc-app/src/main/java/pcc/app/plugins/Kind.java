package pcc.app.plugins;

import java.util.List;
import pcc.api.Plugin;
import pcc.api.error.ErrorModel;
import pcc.api.kernel.Kernel;
import pcc.api.kernel.Preset;
import pcc.api.network.NetworkPrior;
import pcc.api.sampler.Sampler;

/**
 * A kind of plugin. Names are unique within a kind.
 *
 * @param noun what messages call one, such as {@code network prior}
 */
public record Kind<P extends Plugin>(String noun, Class<P> service) {
  public static final Kind<Kernel> KERNEL = new Kind<>("kernel", Kernel.class);
  public static final Kind<Preset> PRESET = new Kind<>("preset", Preset.class);
  public static final Kind<NetworkPrior> NETWORK = new Kind<>("network prior", NetworkPrior.class);
  public static final Kind<ErrorModel> ERROR = new Kind<>("error model", ErrorModel.class);
  public static final Kind<Sampler> SAMPLER = new Kind<>("sampler", Sampler.class);

  /** Every kind, in the order of a model file. */
  public static final List<Kind<?>> ALL = List.of(KERNEL, PRESET, NETWORK, ERROR, SAMPLER);

  /** Returns the kind that a plugin is of. */
  public static Kind<?> of(Plugin plugin) {
    return ALL.stream().filter(kind -> kind.service.isInstance(plugin)).findFirst().orElseThrow();
  }

  /** Returns the noun with its article. */
  public String indefinite() {
    return ("aeiou".indexOf(noun.charAt(0)) < 0 ? "a " : "an ") + noun;
  }
}
