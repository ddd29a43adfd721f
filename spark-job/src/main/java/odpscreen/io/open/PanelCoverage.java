package odpscreen.io.open;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.GenePanels;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.table.InputTable;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/** Which genes were sequenced in each of some patients. */
public final class PanelCoverage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern NAMES_PANEL =
      Pattern.compile(".*(panel|assay|baitset|capturekit).*|mutations");

  /** Covers every gene in everybody. */
  public static final PanelCoverage FULL = new PanelCoverage(List.of(), new int[0]);

  private final List<Set<String>> genes;

  /** Each patient's index among {@link #genes}. */
  private final int[] panelOf;

  private PanelCoverage(List<Set<String>> genes, int[] panelOf) {
    this.genes = genes;
    this.panelOf = panelOf;
  }

  /** Reads a table with a row for each gene of each panel. */
  static GenePanels panelsIn(InputTable table) {
    List<String> names = table.columns();
    int panel =
        IntStream.range(0, names.size())
            .filter(column -> namesPanel(names.get(column)))
            .findFirst()
            .orElse(-1);
    int gene =
        IntStream.range(0, names.size())
            .filter(column -> column != panel && ColumnNames.namesBiomarker(names.get(column)))
            .boxed()
            .min(Comparator.comparing(column -> ColumnNames.isId(names.get(column))))
            .orElse(-1);
    if (panel < 0 || gene < 0) {
      throw new InputException(
          "--gene-panels: %s needs a header with the columns panel and gene, and under it a row for each gene of each panel. Its header has %s."
              .formatted(table.source(), Words.some(names, 6)));
    }
    Map<String, Set<String>> genes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int row = 0; row < table.rows(); row++) {
      if (table.text(row, panel) == null) {
        throw new InputException(
            table.place(row, panel)
                + ": the row names no panel. Write the panel's name beside each of its genes.");
      }
      String cell = table.cells(gene).get(row);
      if (cell.matches("(?s).*[,;\\s].*")) {
        throw new InputException(
            table.place(row, gene)
                + ": "
                + Words.quote(cell)
                + " is not one gene. Give each gene of a panel a row of its own.");
      }
      genes
          .computeIfAbsent(table.cells(panel).get(row), none -> new HashSet<>())
          .add(GenePanels.key(cell));
    }
    return new GenePanels(genes);
  }

  private static boolean namesPanel(String column) {
    return NAMES_PANEL.matcher(ColumnNames.plain(column)).matches();
  }

  /** The first column that is named as one of panels is, and that has several among these rows. */
  private static Optional<ClinicalColumn> likelyColumn(ClinicalTable table, int[] rows) {
    return IntStream.range(0, table.columns().size())
        .filter(column -> namesPanel(table.columns().get(column)))
        .mapToObj(column -> ClinicalColumn.at(table, column).over(rows))
        .filter(
            column -> {
              List<String> cells = column.texts().distinct().toList();
              return cells.size() > 1
                  && 3 * cells.size() < rows.length
                  && !cells.stream().allMatch(Notation::isNumber);
            })
        .findFirst();
  }

  /**
   * Warns where mutations come with a column of several panels that no flag names, and returns that
   * column.
   */
  public static Optional<String> unheeded(
      MatchedInputs inputs, int[] rows, ValueSurvey survey, Options options, Warnings warnings) {
    if (options.isChanged(InputOptions.PANEL_COLUMN)
        || inputs.matrix().genotypes()
        || !survey.holdsCalls()) {
      return Optional.empty();
    }
    Optional<ClinicalColumn> found = likelyColumn(inputs.clinical(), rows);
    found.ifPresent(
        column ->
            warnings.add(
                DiagnosticCode.SEVERAL_PANELS,
                List.of(column.name()),
                "By column %s, the patients were sequenced on several panels: %s. A gene that a panel lacks counts as wild type, unless it is blank. If the panels' genes differ, list them in a table with the columns panel and gene, and pass --gene-panels PATH %s."
                    .formatted(
                        Words.quote(column.name()),
                        Words.some(column.texts().distinct().sorted().toList(), 4),
                        Shell.flag(InputOptions.PANEL_COLUMN.flag(), column.name()))));
    return found.map(ClinicalColumn::name);
  }

  /**
   * Finds each patient's panel in the clinical column of this name, and refuses one that is not
   * listed.
   */
  public static PanelCoverage of(
      GenePanels panels, @Nullable String name, ClinicalTable table, List<PatientLink> patients) {
    if (panels.isEmpty() && name == null) {
      return FULL;
    }
    if (panels.isEmpty()) {
      throw new InputException(
          "--panel-column needs --gene-panels, a table with the columns panel and gene.");
    }
    int[] rows =
        patients.stream().mapToInt(PatientLink::clinicalRow).filter(row -> row >= 0).toArray();
    String flag = InputOptions.PANEL_COLUMN.flag();
    if (name == null) {
      throw new InputException(
          "--gene-panels needs the clinical column that has each patient's panel: pass "
              + Shell.flag(
                  flag, likelyColumn(table, rows).map(ClinicalColumn::name).orElse("COLUMN"))
              + ".");
    }
    ClinicalColumn column = ClinicalColumn.named(table, flag, name).over(rows);
    if (rows.length < patients.size()) {
      throw column.fault(
          "it gives no panel for %s, as the table has no row there. Add the rows, or use --exclude-samples."
              .formatted(
                  Words.some(
                      patients.stream()
                          .filter(link -> link.clinicalRow() < 0)
                          .map(PatientLink::id)
                          .toList(),
                      4)));
    }
    List<String> listed = List.copyOf(panels.genes().keySet());
    int[] panelOf = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      String own = table.text(rows[i], column.index());
      panelOf[i] =
          IntStream.range(0, listed.size())
              .filter(panel -> listed.get(panel).equalsIgnoreCase(own))
              .findFirst()
              .orElse(-1);
      if (panelOf[i] < 0) {
        throw column.fault(
            i,
            "is none of the gene panels, which are %s. Correct it, give --gene-panels a table that has its genes, or leave the patient out with --where."
                .formatted(Words.some(listed, 8)));
      }
    }
    return new PanelCoverage(List.copyOf(panels.genes().values()), panelOf);
  }

  public boolean isFull() {
    return genes.isEmpty();
  }

  /**
   * Makes a gene's values missing where it was not sequenced, and says whether any of those was not
   * 0.
   */
  public boolean blank(String gene, double[] values) {
    boolean[] covers = new boolean[genes.size()];
    for (int panel = 0; panel < covers.length; panel++) {
      covers[panel] = genes.get(panel).contains(GenePanels.key(gene));
    }
    boolean lost = false;
    for (int i = 0; i < panelOf.length; i++) {
      if (!covers[panelOf[i]]) {
        lost |= Math.abs(values[i]) > 0;
        values[i] = Double.NaN;
      }
    }
    return lost;
  }

  Tile blanked(Tile tile) {
    Labels labels = tile.labels();
    BitSet offPanel = new BitSet();
    Tile blanked =
        TileEdits.changeValues(
            tile,
            panelOf.length,
            (values, row) -> offPanel.set(row, blank(labels.get(row, 0), values)));
    return TileEdits.relabel(blanked, labels.marked(Map.of(RowMark.MUTATED_OFF_PANEL, offPanel)));
  }
}
