package odpscreen.io.format.delimited;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.LongTable;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.FileHead;
import odpscreen.io.text.Header;
import odpscreen.io.text.Notation;
import odpscreen.io.text.TextRows;
import odpscreen.io.text.TextRows.Row;

/**
 * NanoString's RCC files, one for each sample. The classes of the probes go to the output, and show
 * which are controls.
 */
public final class RccFormat implements MatrixFormat {
  private static final Pattern START = Pattern.compile("\\s*<Header>[,\\s]*FileVersion");
  private static final List<String> COLUMNS = List.of("CodeClass", "Name", "Accession", "Count");

  /** A PlexSet lane has eight samples, in the classes Endogenous1s to Endogenous8s. */
  private static final Pattern OF_A_PLEXSET = Pattern.compile("Endogenous\\ds");

  /**
   * One file. {@code id} is the name that the sample was given at the instrument, and may be empty.
   */
  private record Lane(String source, String id, String[] probes, List<HeldRows.Cell> counts) {}

  @Override
  public String name() {
    return "nanostring-rcc";
  }

  @Override
  public boolean recognises(FileHead head) {
    return START.matcher(head.text()).lookingAt();
  }

  @Override
  public List<String> companionEndings() {
    return List.of(".RLF", ".rlf");
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    HeldRows held = new HeldRows(request);
    List<Lane> lanes = request.files().stream().map(file -> lane(held.read(file))).toList();
    List<String> samples = samples(lanes, request);
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      held.add(lane.source, samples.get(i), lane.probes, lane.counts, Notation.POINT);
    }
    LongTable table = held.table();
    table.warnOfAbsent(request.warnings());
    return table.matrix(name(), List.of("CodeClass", "Accession"), LongTable.Pairs.MEASURED);
  }

  /**
   * The samples go by their ids where those differ and the clinical data know them, and else by the
   * files' names.
   */
  private static List<String> samples(List<Lane> lanes, MatrixRequest request) {
    KnownIds known = request.known();
    List<String> ids = lanes.stream().map(Lane::id).toList();
    List<String> files = SampleNames.of(request.files(), false, known);
    boolean usable = !ids.contains("") && Set.copyOf(ids).size() == ids.size();
    return usable && (known.isEmpty() || known.count(ids) > known.count(files)) ? ids : files;
  }

  private static Lane lane(TextRows text) {
    String source = text.text().name();
    List<Row> rows = section(text, "Code_Summary");
    if (rows.isEmpty()
        || !rows.get(0).cells().stream().limit(COLUMNS.size()).toList().equals(COLUMNS)) {
      throw new InputException(
          source
              + " is not a whole RCC file: it needs the columns "
              + String.join(",", COLUMNS)
              + " between <Code_Summary> and </Code_Summary>. Copy it again, or leave it out with a glob such as '*.RCC'.");
    }
    List<Row> probes = rows.subList(1, rows.size());
    for (Row row : probes) {
      if (row.cells().size() != rows.get(0).cells().size()) {
        throw Header.wrongLength(
            source + ", line " + row.line(),
            row.cell(0),
            row.cells().size(),
            rows.get(0).cells().size());
      }
      if (OF_A_PLEXSET.matcher(row.cell(0)).matches()) {
        throw new InputException(
            source
                + ", line "
                + row.line()
                + ": this is a PlexSet lane, which holds several samples. Export the counts from nSolver as a table, with a column a sample.");
      }
    }
    return new Lane(
        source,
        section(text, "Sample_Attributes").stream()
            .filter(row -> row.cell(0).equals("ID"))
            .map(row -> row.cell(1))
            .findFirst()
            .orElse(""),
        probes.stream()
            .map(row -> HeldRows.key(row.cell(1), row.cell(0), row.cell(2)))
            .toArray(String[]::new),
        probes.stream().map(row -> new HeldRows.Cell(row.line(), "Count", row.cell(3))).toList());
  }

  /** The rows between a section's two tags; none if either is lacking. */
  private static List<Row> section(TextRows text, String name) {
    List<String> firsts = text.rows().stream().map(row -> row.cell(0)).toList();
    int start = firsts.indexOf("<" + name + ">");
    int end = firsts.indexOf("</" + name + ">");
    return start < 0 || end < start ? List.of() : text.rows().subList(start + 1, end);
  }
}
