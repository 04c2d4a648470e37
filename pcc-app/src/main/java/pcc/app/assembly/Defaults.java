package pcc.app.assembly;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import pcc.api.Option;
import pcc.api.Parameter;
import pcc.api.Scales;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.app.plugins.Forms;
import pcc.app.tracks.Wording;

/** Spells a setting's default for any data, in terms of its time span T and its length scale L. */
public final class Defaults {
  private static final Scales UNIT = new Scales(1, 1);

  private Defaults() {}

  /** Returns a dimension in brackets after a space, or nothing for a pure number. */
  public static String unit(Unit unit) {
    String powers = power("length", unit.length()) + power("time", unit.time());
    return powers.isEmpty() ? "" : " (" + powers.strip() + ")";
  }

  /** Returns a setting's default in words. */
  public static String describe(Setting setting) {
    if (setting instanceof Option<?> option) {
      return option.isRequired() ? "none, so it must be given" : ofOption(option);
    }
    Parameter parameter = (Parameter) setting;
    return parameter
        .defaultPrior(UNIT)
        .map(prior -> Priors.describe(prior, (key, value) -> scaled(at -> key(parameter, key, at))))
        .orElseGet(() -> Wording.number(parameter.defaultValue().orElseThrow()));
  }

  private static String ofOption(Option<?> option) {
    Optional<?> value = option.defaultValue(UNIT);
    if (value.isPresent() && option.form() instanceof Option.NumberForm form) {
      return Forms.word(form, value.get())
          .orElseGet(() -> scaled(at -> (Double) option.defaultValue(at).orElseThrow()));
    }
    if (option.form() instanceof Option.ColumnForm column && !column.usual().isEmpty()) {
      return String.join(" or ", column.usual());
    }
    return value.filter(given -> !(given instanceof Object[])).map(String::valueOf).orElse("none");
  }

  private static double key(Parameter parameter, String key, Scales scales) {
    return Priors.write(parameter.defaultPrior(scales).orElseThrow()).require(key, "").number(key);
  }

  /** Finds how a default scales with the data, by doubling each scale. */
  private static String scaled(ToDoubleFunction<Scales> value) {
    double base = value.applyAsDouble(UNIT);
    double length = Math.log(value.applyAsDouble(new Scales(1, 2)) / base) / Math.log(2);
    double time = Math.log(value.applyAsDouble(new Scales(2, 1)) / base) / Math.log(2);
    return Wording.number(base) + power("L", Math.round(length)) + power("T", Math.round(time));
  }

  private static String power(String base, long exponent) {
    if (exponent == 0) {
      return "";
    }
    long size = Math.abs(exponent);
    return (exponent < 0 ? " / " : " ") + base + (size == 1 ? "" : "^" + size);
  }
}
