package pcc.app.tracks.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import pcc.api.BadInputException;
import pcc.app.files.TextFile;
import pcc.app.words.Quotes;

/** The tables in a zip file, which may be an Excel workbook. Nothing is unpacked to the disk. */
public final class Archive {
  private static final int MOST_TABLES = 200;

  /** Hidden files, such as those that macOS adds, are not tables. */
  private static final Pattern TABLE =
      Pattern.compile("(?is)(.*/)?[^./][^/]*\\.(csv|tsv|txt|tab|dat)(\\.gz)?");

  private Archive() {}

  /**
   * Returns a way to open each table of a file: a workbook's sheets, the text files of a zip
   * archive, or else the file itself. Together they may unpack to {@code limit} bytes.
   */
  public static List<Supplier<TextFile>> tables(Path path, long limit) {
    try {
      return !isOne(path)
          ? List.of(() -> TextFile.read(path, limit))
          : parts(path, limit).entrySet().stream()
              .<Supplier<TextFile>>map(
                  part -> () -> TextFile.partOf(path, part.getKey(), part.getValue(), limit))
              .toList();
    } catch (IOException e) {
      throw TextFile.cannotRead(path, e);
    }
  }

  private static boolean isOne(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    }
  }

  /** Returns the text of each table, under words that name it, such as "sheet 'Fixes'". */
  private static Map<String, TextFile.Bytes> parts(Path path, long limit) throws IOException {
    Map<String, TextFile.Bytes> tables = new LinkedHashMap<>();
    try (ZipFile zip = open(path)) {
      boolean workbook =
          zip.stream().anyMatch(entry -> entry.getName().matches("xl/workbook\\d*\\.xml"));
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> workbook || TABLE.matcher(entry.getName()).matches())
              .toList();
      // A workbook's texts are held in memory. The sizes that a zip file declares may be wrong.
      long most = workbook ? Math.min(limit, 2 * TextFile.inMemoryLimit()) : limit;
      long total = 0;
      for (ZipEntry entry : entries) {
        total += TextFile.measure(zip.getInputStream(entry), most - total);
        if (total > most) {
          throw TextFile.tooLarge(path, most);
        }
        tables.put("file " + Quotes.quoted(entry.getName()), () -> entry(path, entry.getName()));
      }
      if (workbook) {
        return Workbook.sheets(path, Math.min(limit, TextFile.inMemoryLimit()));
      } else if (entries.isEmpty() || entries.size() > MOST_TABLES) {
        throw new BadInputException(
            "%s is a zip archive with %s CSV or text files. Unpack it, or save the table as CSV or .xlsx."
                .formatted(path, entries.isEmpty() ? "no" : "too many"));
      }
    }
    return tables;
  }

  private static ZipFile open(Path path) throws IOException {
    // This serves for names that are not marked as UTF-8, and no bytes are malformed in it.
    return new ZipFile(path.toFile(), ISO_8859_1);
  }

  private static InputStream entry(Path path, String name) throws IOException {
    ZipFile zip = open(path);
    return new FilterInputStream(zip.getInputStream(zip.getEntry(name))) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }
}
