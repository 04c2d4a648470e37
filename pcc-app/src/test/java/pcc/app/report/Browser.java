package pcc.app.report;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH. Nothing is downloaded: without one, the test is skipped. */
public final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  /** Starts a browser that saves files into a folder. */
  public Browser(Path downloads) {
    ChromeOptions options = new ChromeOptions();
    options.setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1100,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst()
        .orElseGet(() -> skip(names[0]));
  }

  private static File skip(String missing) {
    String message = "Skipping the browser tests: " + missing + " is not on the PATH.";
    System.err.println(message);
    return abort(message);
  }

  /** Opens a file, and forgets what came before. */
  public ChromeDriver open(Path file) {
    driver.get("about:blank");
    consoleMessages();
    requests();
    driver.get(file.toUri().toString());
    return driver;
  }

  /** Returns what reached the console since the last call. */
  public List<String> consoleMessages() {
    return log(LogType.BROWSER);
  }

  /** Returns the addresses asked for since the last call, the page's own included. */
  public List<String> requests() {
    return log(LogType.PERFORMANCE).stream()
        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
        .map(
            event ->
                field(new Json().toType(event, Map.class), "message", "params", "request", "url"))
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  private static String field(Object value, String... path) {
    for (String key : path) {
      value = ((Map<?, ?>) value).get(key);
    }
    return (String) value;
  }

  private List<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
