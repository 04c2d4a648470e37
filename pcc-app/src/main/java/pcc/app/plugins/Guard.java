package pcc.app.plugins;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.api.Plugin;
import pcc.api.Setting;
import pcc.api.data.Learner;
import pcc.api.error.ErrorModel;
import pcc.api.error.FixErrors;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.Integrator;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Preset;
import pcc.api.kernel.Scaler;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;
import pcc.api.network.TieRows;
import pcc.api.sampler.MarkovChain;
import pcc.api.sampler.Sampler;

/**
 * Stands between the framework and a plugin from a jar, and between it and whatever the plugin
 * makes. A failure or a NaN then names the plugin, where it would otherwise surface deep in an
 * engine or pass for a rejected proposal.
 *
 * @param origin the plugin's own class
 * @param culprit the plugin and its jar, in words
 */
record Guard(Object target, Class<?> origin, String culprit) implements InvocationHandler {
  private static final List<Class<?>> KINDS =
      List.of(
          Smoother.class,
          Mixer.class,
          Integrator.class,
          Stationary.class,
          GeneralKernel.class,
          Preset.class,
          NetworkPrior.class,
          ErrorModel.class,
          Sampler.class);

  /** What a plugin can be besides. */
  private static final List<Class<?>> REFINEMENTS = List.of(Scaler.class, Learner.class);

  /** What plugins return that runs their code later. */
  private static final Set<Class<?>> PRODUCTS =
      Set.of(Network.class, TieRows.class, FixErrors.class, MarkovChain.class);

  /** Arrays of a sampler's own, in which NaN may mean something. */
  private static final Set<String> OPAQUE = Set.of("save", "restore", "share");

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  /** Returns a guarded plugin, having checked what it declares. */
  static Plugin around(Plugin plugin) {
    Class<?> origin = plugin.getClass();
    Class<?>[] kinds =
        Stream.concat(REFINEMENTS.stream(), KINDS.stream())
            .filter(kind -> kind.isInstance(plugin))
            .toArray(Class<?>[]::new);
    String jar = " in " + Provenance.of(origin).jar();
    String name =
        ((Plugin) new Guard(plugin, origin, "the plugin " + origin.getName() + jar).as(kinds))
            .name();
    Guard guard = new Guard(plugin, origin, "the plugin '" + name + "'" + jar);
    Plugin guarded = (Plugin) guard.as(kinds);
    List<String> keys = guarded.allSettings().stream().map(Setting::name).toList();
    if (KINDS.stream().filter(kind -> kind.isInstance(plugin)).count() > 1) {
      throw guard.refuse("is of two kinds at once; give each a class of its own");
    } else if (!Stream.concat(Stream.of(name), keys.stream()).allMatch(NAME.asMatchPredicate())) {
      throw guard.refuse(
          "must have a name, and names of settings, made of lower-case words and hyphens");
    } else if (Set.copyOf(keys).size() < keys.size()) {
      throw guard.refuse(
          "lists a setting twice, or one that its kind has already: " + String.join(", ", keys));
    }
    // A scaler is asked for all its factors at once, and a learner needs a proxy's many interfaces.
    return kinds.length == 1 ? DirectKernel.inPlaceOf(guarded, guard) : guarded;
  }

  /** Returns the class of a plugin, seen through any guard. */
  static Class<?> originOf(Plugin plugin) {
    if (plugin instanceof DirectKernel<?> kernel) {
      return kernel.guard.origin;
    }
    return Proxy.isProxyClass(plugin.getClass())
            && Proxy.getInvocationHandler(plugin) instanceof Guard guard
        ? guard.origin
        : plugin.getClass();
  }

  private Object as(Class<?>... interfaces) {
    return Proxy.newProxyInstance(Plugin.class.getClassLoader(), interfaces, this);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws IllegalAccessException {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (method.getName().equals("equals")) {
      return arguments[0] == proxy;
    }
    // Far out in a search, the engine itself can hand over numbers that have overflowed.
    boolean answerable = !OPAQUE.contains(method.getName()) && all(arguments, Double::isFinite);
    Object result = call(method, arguments);
    if (answerable
        && !(all(arguments, x -> !Double.isNaN(x)) && holds(result, x -> !Double.isNaN(x)))) {
      throw notANumber(method.getName(), arguments);
    }
    if (result == null && method.getReturnType() != void.class) {
      throw refuse("returned null from " + method.getName());
    }
    return result != null && PRODUCTS.contains(method.getReturnType())
        ? new Guard(result, origin, culprit).as(method.getReturnType())
        : result;
  }

  private @Nullable Object call(Method method, @Nullable Object[] arguments)
      throws IllegalAccessException {
    int last = arguments.length - 1;
    if (last >= 0 && arguments[last] instanceof GeneralKernel.PointMasses masses) {
      arguments[last] =
          (GeneralKernel.PointMasses)
              (j, tau, weight) -> {
                if (Double.isNaN(tau + weight)) {
                  throw notANumber(method.getName(), arguments);
                }
                masses.add(j, tau, weight);
              };
    }
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw failed(method.getName(), e.getTargetException());
    }
  }

  /** Returns a plugin's own refusal as it is, and blames it for any other failure. */
  BadInputException failed(String method, Throwable failure) {
    if (failure instanceof BadInputException refusal) {
      return refusal;
    }
    String remedy = failure instanceof LinkageError ? PluginJar.rebuild() : "--debug shows where";
    return new BadInputException(
        culprit + " failed in " + method + " (" + failure + "). " + remedy + ".", failure);
  }

  private static boolean all(@Nullable Object[] values, DoublePredicate test) {
    for (Object value : values) {
      if (!holds(value, test)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(@Nullable Object value, DoublePredicate test) {
    if (value instanceof double[] numbers) {
      for (double number : numbers) {
        if (!test.test(number)) {
          return false;
        }
      }
    }
    return !(value instanceof Double number) || test.test(number);
  }

  BadInputException notANumber(String method, @Nullable Object... arguments) {
    String numbers =
        Arrays.stream(arguments)
            .filter(Number.class::isInstance)
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    return refuse(
        "gave NaN from "
            + method
            + "("
            + numbers
            + "); mend its formula there, and test it with 'pcc plugins NAME --verify'");
  }

  private BadInputException refuse(String problem) {
    return new BadInputException(culprit + " " + problem + ".");
  }
}
