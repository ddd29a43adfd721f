package odpscreen.io.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import odpscreen.base.text.NameLimit;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.ForeignFiles;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.CellText;
import odpscreen.io.text.Lines;
import odpscreen.io.text.TextRows;

/**
 * Reads gene sets: GMT, with a line for each set, or a table with a set and a gene on each line.
 */
public final class GeneSetFiles {
  /** Enrichr's older files follow each gene with its weight. */
  private static final Pattern WEIGHT = Pattern.compile(",\\d*\\.?\\d+$");

  private static final Pattern HEADING =
      Pattern.compile(
          "(?i).*(gene|symbol|entrez|ensembl|member|biomarker|feature|probe).*|id|v2|x2");

  private final Map<String, List<String>> genes = new LinkedHashMap<>();
  private final Map<String, String> descriptions = new HashMap<>();

  /** Keeps one copy of each gene's name, which a large collection repeats hundreds of times. */
  private final Map<String, String> names = new HashMap<>();

  private long allMembers;

  private GeneSetFiles() {}

  /** Reads the sets of a file, or of all files in a directory or glob. */
  public static GeneSets read(Storage storage, String path) {
    GeneSetFiles sets = new GeneSetFiles();
    for (SourceFile file : storage.list(path)) {
      FileHead head = FileHead.read(storage, file);
      ForeignFiles.requireText(head);
      if (isGmt(head)) {
        sets.readGmt(storage, head);
      } else {
        sets.readTable(storage, head);
      }
    }
    if (sets.names.isEmpty()) {
      throw new InputException(
          Storage.shown(path)
              + " holds no gene set. A line of a GMT file is a name, a description and the genes, parted by tabs; a table has two columns, the set and the gene.");
    }
    return new GeneSets(Storage.shown(path), sets.genes);
  }

  private static boolean isGmt(FileHead head) {
    return head.file().name().toLowerCase(Locale.ROOT).matches(".*\\.gmt(\\.\\w+)?")
        || head.text()
            .lines()
            .anyMatch(
                line ->
                    !line.startsWith("#")
                        && line.strip().chars().filter(c -> c == '\t').count() > 1);
  }

  private void readGmt(Storage storage, FileHead head) {
    try (Lines lines = new Lines(storage, TextFile.of(head))) {

      for (String line = lines.next(); line != null; line = lines.next()) {

        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        List<String> cells =
            Arrays.stream(line.split("\t", -1)).map(GeneSetFiles::unquoted).toList();
        if (cells.size() < 2 || cells.get(0).isEmpty()) {
          throw new InputException(
              head.file().name()
                  + ", line "
                  + lines.number()
                  + ": "
                  + Words.quote(line)
                  + " is no gene set. A line of a GMT file is a name, a description and the genes, parted by tabs.");
        }
        // Reactome gives some names to two pathways, which its description's id tells apart.
        String name = cells.get(0);
        boolean same = descriptions.computeIfAbsent(name, key -> cells.get(1)).equals(cells.get(1));
        add(
            head.file().name() + ", line " + lines.number(),
            same ? name : name + " (" + cells.get(1) + ")",
            cells.subList(2, cells.size()));
      }
    }
  }

  private void readTable(Storage storage, FileHead head) {
    List<TextRows.Row> rows =
        TextRows.whole(storage, TextFile.of(head), CellText.DEFAULT_CODE_PAGE).rows().stream()
            .filter(row -> !row.cell(0).startsWith("#"))
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    // R's write.csv puts the row numbers first, under an empty name.
    int set = rows.get(0).cell(0).isEmpty() ? 1 : 0;
    String first = rows.get(0).cell(set);
    boolean headed =
        HEADING.matcher(rows.get(0).cell(set + 1)).matches()
            && rows.stream().filter(row -> row.cell(set).equals(first)).count() == 1;
    for (TextRows.Row row : rows.subList(headed ? 1 : 0, rows.size())) {
      if (row.cell(set).isEmpty()
          || row.cells().stream().skip(set + 2L).anyMatch(cell -> !cell.isEmpty())) {
        throw new InputException(
            head.file().name()
                + ", line "
                + row.line()
                + ": "
                + Words.some(row.cells(), 4)
                + " is not a set and a gene. A table of gene sets has just those two columns; a GMT file is parted by tabs.");
      }
      add(head.file().name() + ", line " + row.line(), row.cell(set), List.of(row.cell(set + 1)));
    }
  }

  private void add(String location, String set, List<String> cells) {
    NameLimit.check(location, set);
    List<String> members = genes.computeIfAbsent(set, key -> new ArrayList<>());
    allMembers += cells.size();
    if (genes.size() > Limits.GENE_SETS || allMembers > Limits.SET_MEMBERS) {
      throw new InputException(
          "%s: the gene sets are over the limit of %s sets, or %s members in all. Choose the collections that bear on the question: each further set costs the others power."
              .formatted(
                  location, Words.number(Limits.GENE_SETS), Words.number(Limits.SET_MEMBERS)));
    }
    for (String cell : cells) {
      String gene = cell.indexOf(',') < 0 ? cell : WEIGHT.matcher(cell).replaceFirst("");
      if (!gene.isEmpty() && !gene.equals("NA")) {
        members.add(names.computeIfAbsent(gene, key -> key));
      }
    }
  }

  static String unquoted(String cell) {
    String text = CellText.trim(cell);
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1)
        : text;
  }
}
