package pcc.app;

import java.util.List;
import java.util.Locale;
import pcc.api.Unit;
import pcc.app.assembly.Assembly;
import pcc.app.findings.Findings;
import pcc.app.results.SampledParameter;
import pcc.app.run.Fitted;
import pcc.app.tracks.Wording;
import pcc.app.words.Plural;
import pcc.app.words.Quotes;

/** The few lines that end a fit. */
final class Summary {
  private Summary() {}

  static String of(Fitted fitted) {
    Assembly assembly = fitted.assembly();
    int animals = assembly.model().animals();
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "Fitted %,d fixes of %s on the %s engine.\n",
            assembly.model().fixes().size(),
            Plural.count(animals, "animal"),
            assembly.route().engine()));
    List<SampledParameter> parameters = fitted.results().parameters();
    if (!parameters.isEmpty()) {
      text.append("Parameters, with median and 95% interval\n");
      parameters.forEach(parameter -> text.append(line(parameter, new Wording(assembly.tracks()))));
    }
    return text.append(Findings.of(fitted.results(), List.of()).text()).toString();
  }

  private static String line(SampledParameter parameter, Wording words) {
    Unit unit = parameter.entry().parameter().unit();
    return String.format(
        Locale.ROOT,
        "  %-27s %s%s (%s to %s)\n",
        Quotes.oneLine(parameter.name()),
        Wording.number(parameter.interval().centre()),
        unit.equals(Unit.NONE) ? "" : " " + words.unit(unit),
        Wording.number(parameter.interval().lower()),
        Wording.number(parameter.interval().upper()));
  }
}
