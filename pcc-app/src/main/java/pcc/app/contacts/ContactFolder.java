package pcc.app.contacts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import pcc.app.files.CsvOutput;
import pcc.app.files.OutputFolder;
import pcc.app.report.Report;
import pcc.app.results.Interval95;
import pcc.app.run.RunFolder;

/** The files of {@code pcc contacts}. docs/contacts.md describes them. */
public final class ContactFolder {
  private static final List<String> NAMES =
      List.of("contacts.csv", "bouts.csv", "association.csv", "groups.csv", Report.NAME);
  private static final int DIGITS = 4;
  private static final int BYTES_PER_ROW = 50;

  private final ContactHistory history;
  private final Path path;

  private ContactFolder(ContactHistory history, Path path) {
    this.history = history;
    this.path = path;
  }

  /** Makes sure that a folder can take the results, and only then computes and writes them. */
  public static ContactHistory write(
      Path path, Collection<Path> inputs, boolean force, Supplier<ContactHistory> search) {
    RunFolder.refuseAsDestination(path);
    try (OutputFolder folder = OutputFolder.open(path, NAMES, inputs)) {
      folder.requireUnused(force);
      ContactHistory history = search.get();
      long contacts = history.pairs().stream().mapToLong(pair -> pair.listed().count()).sum();
      folder.requireSpace(BYTES_PER_ROW * (double) (contacts + history.members().count()));
      folder.clear();
      new ContactFolder(history, path).write();
      return history;
    }
  }

  private void write() {
    table("contacts.csv", "time,id1,id2,probability", this::contacts);
    table("bouts.csv", "id1,id2,start,end,probability,throughout", this::bouts);
    table("association.csv", "id1,id2,weight,lower,upper,times", this::association);
    table("groups.csv", "time,id,group,size", this::groups);
    new ContactReport(history).write(path.resolve(Report.NAME));
  }

  private void contacts(CsvOutput csv) {
    for (PairContacts pair : history.pairs()) {
      pair.listed()
          .forEach(
              t -> end(names(csv.text(history.time(t)), pair).number(pair.probability(t), DIGITS)));
    }
  }

  private void bouts(CsvOutput csv) {
    for (PairContacts pair : history.pairs()) {
      for (PairContacts.Bout bout : pair.bouts()) {
        names(csv, pair).text(history.time(bout.first())).text(history.time(bout.last()));
        end(csv.number(bout.probability(), DIGITS).number(bout.throughout(), DIGITS));
      }
    }
  }

  private void association(CsvOutput csv) {
    for (PairContacts pair : history.pairs()) {
      Interval95 share = pair.association();
      names(csv, pair).number(share.centre(), DIGITS);
      end(csv.number(share.lower(), DIGITS).number(share.upper(), DIGITS).number(pair.count()));
    }
  }

  private void groups(CsvOutput csv) {
    history
        .members()
        .forEach(
            member -> {
              csv.text(history.time(member.time())).text(history.name(member.animal()));
              end(csv.number(member.group()).number(member.size()));
            });
  }

  private CsvOutput names(CsvOutput csv, PairContacts pair) {
    return csv.text(history.name(pair.pair().first())).text(history.name(pair.pair().second()));
  }

  private void table(String file, String columns, Consumer<CsvOutput> rows) {
    List<String> header = new ArrayList<>(List.of(columns.split(",", -1)));
    if (history.isApproximate()) {
      header.add("approximate");
    }
    CsvOutput.write(path.resolve(file), header, rows);
  }

  private void end(CsvOutput csv) {
    (history.isApproximate() ? csv.number(1) : csv).endRow();
  }
}
