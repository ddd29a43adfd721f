package odpscreen.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Result;
import odpscreen.data.result.Standing;

/** What the chosen method or the calibrated check selects, the most trusted first, then by rank. */
public final class FoundBiomarkers {
  /** Of each standing: as many as the page can list. */
  private static final int MOST = ListedRows.MOST_ROWS;

  /**
   * A biomarker to show.
   *
   * @param place in the ranking, from 0
   * @param folded how many others of its group it stands for
   */
  public record Entry(int row, int place, Standing standing, int folded) {}

  private final Result result;
  private final BiomarkerTable table;
  private final Findings findings;
  private final List<Entry> found = new ArrayList<>();

  public FoundBiomarkers(Result result) {
    this.result = result;
    table = result.findings().table();
    findings = result.findings();
    int[] counts = new int[Standing.values().length];
    int left = result.counts().selected() + result.counts().checkOnly();
    for (int place = 0; place < table.size() && left > 0; place++) {
      int row = table.rowAt(place);
      Standing standing = findings.standing(row);
      if (standing != Standing.NOT_SELECTED) {
        left--;
        if (counts[standing.ordinal()]++ < MOST) {
          found.add(new Entry(row, place, standing, 0));
        }
      }
    }
    found.sort(Comparator.comparing(Entry::standing));
  }

  public List<Entry> found() {
    return found;
  }

  /**
   * So many to show: all that is found, or where that is more, one for each group. The best ranked
   * of the rest fill what room is left.
   */
  List<Entry> highlights(int room) {
    if (found.size() > room) {
      return someOfEachStanding(oneForEachGroup(), room);
    }
    List<Entry> entries = new ArrayList<>(found);
    IntStream.range(0, Math.min(room, table.size()))
        .mapToObj(place -> new Entry(table.rowAt(place), place, Standing.NOT_SELECTED, 0))
        .filter(entry -> table.hasRank(entry.row))
        .filter(entry -> findings.standing(entry.row) == Standing.NOT_SELECTED)
        .limit(room - found.size())
        .forEach(entries::add);
    return entries;
  }

  /**
   * Above 0 where the outcome rises with the biomarker on treatment, relative to control. A
   * prognostic effect can turn the sign of β, so the check decides for what it selects, and where
   * there is no β.
   */
  double direction(int row) {
    boolean byCheck =
        findings.calibration() != null
            && (findings.standing(row).compareTo(Standing.LEAD) < 0
                || Double.isNaN(table.value(Column.BETA, row)));
    return Math.signum(table.value(byCheck ? Column.Z_SCORE : Column.BETA, row));
  }

  /** Each group is shown by its representative, unless another member is more trusted. */
  private List<Entry> oneForEachGroup() {
    Map<Integer, Entry> groups = new LinkedHashMap<>();
    for (Entry entry : found) {
      int representative = result.groups().representativeOf(entry.row);
      groups.merge(
          representative < 0 ? entry.row : representative,
          entry,
          (head, next) -> {
            Entry shown =
                next.row == representative && next.standing == head.standing ? next : head;
            return new Entry(shown.row, shown.place, shown.standing, head.folded + 1);
          });
    }
    return List.copyOf(groups.values());
  }

  /** Each later standing keeps a fifth of the room, so that many confirmed hide no other. */
  private static List<Entry> someOfEachStanding(List<Entry> entries, int room) {
    int[] counts = new int[Standing.values().length];
    List<Entry> kept = new ArrayList<>();
    List<Entry> rest = new ArrayList<>();
    entries.forEach(
        entry -> (counts[entry.standing.ordinal()]++ < room / 5 ? kept : rest).add(entry));
    kept.addAll(rest.subList(0, Math.min(rest.size(), room - kept.size())));
    kept.sort(Comparator.comparing(Entry::standing));
    return kept;
  }
}
