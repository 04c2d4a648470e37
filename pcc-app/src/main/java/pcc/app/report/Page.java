package pcc.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pcc.app.files.WholeFile;
import pcc.app.findings.Findings;

/**
 * The shell of every report: a title, some findings, and scripts that draw figures from the data.
 *
 * <p>A new report is a class that fills a Page, and a script beside the resource {@code
 * fit/coordinates.js}, which is a short one to copy. Scripts find the data in {@code report}, and
 * draw with the functions in the shared scripts, from {@code page.js} to {@code groups.js}.
 *
 * @param doubtful whether the first section is a caution
 * @param data usually {@link Measures#data}, with more fields
 * @param scripts resource names in this package, run in order
 */
public record Page(
    String title,
    String subtitle,
    List<Findings.Section> sections,
    boolean doubtful,
    Json data,
    List<String> scripts) {
  private static final List<String> SHARED =
      List.of(
          "d3/d3.min.js", "page.js", "scales.js", "panel.js", "marks.js", "picker.js", "groups.js");

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      """;

  public void write(Path file) {
    StringBuilder html = new StringBuilder(HEAD);
    html.append(element("title", title));
    html.append("<style>\n").append(resource("page.css")).append("</style>\n</head>\n<body>\n");
    html.append("<main>\n").append(element("h1", title)).append(element("p", subtitle));
    html.append(
        doubtful ? "<div id=\"findings\" class=\"doubtful\">\n" : "<div id=\"findings\">\n");
    for (Findings.Section section : sections) {
      html.append("<section>\n").append(element("h2", section.heading())).append("<ul>\n");
      section.sentences().forEach(sentence -> html.append(element("li", sentence)));
      html.append("</ul>\n</section>\n");
    }
    html.append("</div>\n<noscript>The figures need JavaScript.</noscript>\n</main>\n");
    html.append("<footer><details>\n").append(element("summary", "Made by pcc, and drawn with D3"));
    html.append(element("pre", resource("d3/LICENSE"))).append("</details></footer>\n");
    html.append("<script id=\"data\" type=\"application/json\">").append(data.embedded());
    html.append("</script>\n");
    Stream.concat(SHARED.stream(), scripts.stream())
        .forEach(name -> html.append("<script>\n").append(resource(name)).append("</script>\n"));
    WholeFile.write(file, html.append("</body>\n</html>\n").toString());
  }

  private static String element(String tag, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return "<" + tag + ">" + escaped + "</" + tag + ">\n";
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build left out the report's " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
