package odpscreen.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.io.format.Matrices;

/** Writes a small study's files, a row or a column at a time. A NaN is written as a blank. */
public final class StudyTables {
  private final int patients;
  private final Map<String, List<String>> clinical = new LinkedHashMap<>();
  private final Map<String, List<String>> biomarkers = new LinkedHashMap<>();

  public StudyTables(int patients) {
    this.patients = patients;
    column("id", StudyTables::id);
  }

  public static String id(int patient) {
    return String.format(Locale.ROOT, "P%03d", patient);
  }

  public StudyTables column(String name, IntFunction<Object> cell) {
    clinical.put(name, cells(cell));
    return this;
  }

  public StudyTables biomarker(String name, IntFunction<Object> cell) {
    biomarkers.put(name, cells(cell));
    return this;
  }

  private List<String> cells(IntFunction<Object> cell) {
    return IntStream.range(0, patients)
        .mapToObj(cell)
        .map(String::valueOf)
        .map(text -> text.equals("NaN") ? "" : text)
        .toList();
  }

  public Path writeClinical(Path folder, String name) {
    return Matrices.write(folder, name, byPatient(clinical));
  }

  /** The clinical columns and the biomarkers in one table. */
  public Path writeWide(Path folder, String name) {
    Map<String, List<String>> all = new LinkedHashMap<>(clinical);
    all.putAll(biomarkers);
    return Matrices.write(folder, name, byPatient(all));
  }

  /** A matrix of some patients, or of all. */
  public Path writeMatrix(Path folder, String name, int... some) {
    int[] kept = some.length == 0 ? IntStream.range(0, patients).toArray() : some;
    Map<String, List<String>> rows = new LinkedHashMap<>(Map.of("name", clinical.get("id")));
    rows.putAll(biomarkers);
    return Matrices.write(
        folder,
        name,
        rows.entrySet().stream()
            .map(
                row ->
                    row.getKey()
                        + "\t"
                        + Arrays.stream(kept)
                            .mapToObj(row.getValue()::get)
                            .collect(Collectors.joining("\t"))
                        + "\n")
            .collect(Collectors.joining()));
  }

  private String byPatient(Map<String, List<String>> columns) {
    return String.join(",", columns.keySet())
        + "\n"
        + IntStream.range(0, patients)
            .mapToObj(
                i ->
                    columns.values().stream()
                            .map(cells -> cells.get(i))
                            .collect(Collectors.joining(","))
                        + "\n")
            .collect(Collectors.joining());
  }
}
