package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import odpscreen.base.choice.DecimalMark;
import odpscreen.base.option.InputOptions;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.format.layout.RowSource;
import odpscreen.io.storage.ChunkReader;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.Tables;
import odpscreen.io.text.ColumnNames;

/** The six fields that open a line of a .fam or a .raw: family, id, parents, sex and phenotype. */
record Pedigree(String source, List<String[]> people) {

  private static final List<String> COLUMNS =
      List.of("sample_id", "plink_family", "plink_sex", "plink_phenotype");
  private static final Set<String> CASE_CONTROL_CODES = Set.of("-9", "0", "1", "2", "NA");

  /** Reads a .fam. Some tools append further phenotypes, which PLINK passes over too. */
  static Pedigree readFam(Storage storage, SourceFile fam) {
    TextFile text = TextFile.of(storage, fam);
    RowSource source = new RowSource(text, bytes -> PlinkRows.withoutCounts(bytes, 0));
    List<String[]> people = new ArrayList<>();
    try (ChunkReader chunks = ChunkReader.whole(storage, text, 0, 1 << 20)) {
      while (chunks.hasNext()) {
        TextChunk chunk = chunks.next();
        Limits.checkHeld(fam.name(), chunk.offset());
        source.forEachRow(storage, chunk, row -> people.add(row.texts()));
        Limits.checkPatients(fam.name(), people.size());
      }
    }
    return new Pedigree(fam.name(), people);
  }

  /** The samples, named by their own ids where those are unique, and otherwise as FID_IID. */
  FileSamples samples() {
    List<String> own = people.stream().map(person -> person[1]).toList();
    boolean unique = new HashSet<>(own).size() == own.size();
    return Variants.samples(
        source, unique ? own : people.stream().map(person -> person[0] + "_" + person[1]).toList());
  }

  /**
   * The fields as clinical data, if no others were given or the analysis names one of these
   * columns.
   */
  Optional<InputTable> clinical(InputSpec spec) {

    boolean named =
        COLUMNS.stream().skip(1).anyMatch(name -> ColumnNames.isAmong(name, spec.usedColumns()));
    return !spec.hasClinical() || named
        ? Optional.of(
            Tables.of(
                COLUMNS,
                cells(),
                false,
                spec.options().with(InputOptions.DECIMAL_MARK, DecimalMark.POINT)))
        : Optional.empty();
  }

  /** The people's fields with PLINK's codes in words, and its missing values empty. */
  private RawTable cells() {
    boolean caseControl =
        people.stream().allMatch(person -> CASE_CONTROL_CODES.contains(person[5]));
    List<String> ids = samples().ids();
    List<RawTable.Line> lines = new ArrayList<>();
    for (int i = 0; i < people.size(); i++) {
      String[] person = people.get(i);
      String measured = person[5].matches("-9(\\.0*)?") ? "" : person[5];
      String phenotype = caseControl ? named(person[5], "control", "case") : measured;
      lines.add(
          new RawTable.Line(
              i + 1L,
              List.of(ids.get(i), person[0], named(person[4], "male", "female"), phenotype)));
    }
    return new RawTable(source, "sample", lines);
  }

  private static String named(String code, String one, String two) {
    return switch (code) {
      case "1" -> one;
      case "2" -> two;
      default -> "";
    };
  }
}
