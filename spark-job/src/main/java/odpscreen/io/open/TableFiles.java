package odpscreen.io.open;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import odpscreen.base.choice.DecimalMark;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.data.result.InputFile;
import odpscreen.engine.Engine;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.delimited.GeoFormat;
import odpscreen.io.format.frame.FrameCells;
import odpscreen.io.format.frame.ParquetFormat;
import odpscreen.io.sas.SasReader;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.ForeignFiles;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RawTable;
import odpscreen.io.table.RowFilter;
import odpscreen.io.table.TableJoin;
import odpscreen.io.table.Tables;
import odpscreen.io.text.TextRows;
import odpscreen.io.xlsx.XlsxReader;
import org.jspecify.annotations.Nullable;

/** Reads the tables of patients, annotations and gene panels, whatever kind of file holds them. */
final class TableFiles {
  private final Engine engine;
  private final Storage storage;
  private final InputSpec spec;
  private final Warnings warnings;
  private final List<InputFile> read = new ArrayList<>();

  TableFiles(Engine engine, Storage storage, InputSpec spec, Warnings warnings) {
    this.engine = engine;
    this.storage = storage;
    this.spec = spec;
    this.warnings = warnings;
  }

  /** The files read so far. */
  List<InputFile> files() {
    return read;
  }

  /** All the clinical tables, joined. One that is the matrix too is left to the matrix's reader. */
  Optional<InputTable> clinical() {
    List<InputTable> tables = new ArrayList<>();
    boolean otherSheet =
        !Objects.equals(spec.find(InputOptions.SHEET), spec.find(InputOptions.BIOMARKER_SHEET));
    spec.get(InputOptions.CLINICAL).stream()
        .distinct()
        .filter(path -> otherSheet || !path.equals(spec.find(InputOptions.BIOMARKERS)))
        .forEach(path -> tables.addAll(tables("clinical", path, spec.find(InputOptions.SHEET))));
    if (spec.clinicalData() != null) {
      tables.add(underFirstRow(FrameCells.of(spec.clinicalData())));
      read.add(new InputFile("clinical", "(Dataset)", "dataset", -1));
    }
    if (spec.find(InputOptions.SHEET) != null
        && read.stream().noneMatch(file -> file.format().equals("xlsx"))) {
      throw new InputException(
          "--sheet "
              + Words.quote(spec.get(InputOptions.SHEET))
              + " was given, but no --clinical file is an .xlsx workbook. The matrix's sheet is chosen with --biomarker-sheet.");
    }
    // Parts of one table are stacked, and their rows chosen together.
    if (tables.stream().map(InputTable::columns).distinct().count() > 1) {
      tables.replaceAll(new RowFilter(spec.get(InputOptions.WHERE))::applyEarly);
    }
    return tables.isEmpty() ? Optional.empty() : Optional.of(join(tables));
  }

  InputTable annotation(String path) {
    return join(tables("annotation", path, null));
  }

  InputTable genePanels(String path) {
    return tables("gene_panels", path, null).stream().reduce(TableJoin::stack).orElseThrow();
  }

  /** Joins tables in any order in which each shares ids with those before it. */
  private InputTable join(List<InputTable> tables) {
    List<InputTable> left = new ArrayList<>(tables);
    InputTable joined = left.remove(0);
    for (int next = 0; !left.isEmpty(); ) {
      if (next == left.size()) {
        throw new InputException(
            "%s and %s share no ids, so they can't be joined. The first has the columns %s; the second %s. Give both a column of the same ids, such as \"patient_id\"."
                .formatted(
                    joined.source(),
                    left.get(0).source(),
                    Words.some(joined.columns(), 5),
                    Words.some(left.get(0).columns(), 5)));
      }
      Optional<InputTable> both = TableJoin.of(joined, left.get(next), warnings);
      if (both.isPresent()) {
        joined = both.get();
        left.remove(next);
      }
      next = both.isPresent() ? 0 : next + 1;
    }
    return joined;
  }

  private List<InputTable> tables(String role, String path, @Nullable String sheet) {
    List<SourceFile> files = storage.list(path);
    if (new ParquetFormat().recognises(FileHead.read(storage, files.get(0)))) {
      long bytes = files.stream().mapToLong(SourceFile::bytes).sum();
      read.add(new InputFile(role, Storage.shown(path), "parquet", bytes));
      return List.of(underFirstRow(ParquetFormat.cells(engine, storage, path, files, warnings)));
    }
    return files.stream().map(file -> table(role, FileHead.read(storage, file), sheet)).toList();
  }

  private InputTable table(String role, FileHead head, @Nullable String sheet) {
    SourceFile file = head.file();
    Consumer<String> note =
        format -> read.add(new InputFile(role, file.name(), format, file.bytes()));
    if (XlsxReader.recognises(head)) {
      note.accept("xlsx");
      return Tables.ofSheet(
          XlsxReader.read(storage, file, InputOptions.SHEET.flag(), sheet, warnings),
          spec.options());
    }
    if (SasReader.recognises(head)) {
      note.accept(SasReader.format(head));
      return underFirstRow(
          SasReader.read(storage, head, spec.find(InputOptions.ENCODING), warnings));
    }
    ForeignFiles.requireText(head);
    if (new GeoFormat().recognises(head)) {
      note.accept("geo");
      return GeoFormat.samples(storage, TextFile.of(head), spec);
    }
    note.accept("delimited");
    TextRows rows = TextRows.whole(storage, TextFile.of(head), spec.codePage());
    rows.warnOfCodePage(spec.find(InputOptions.ENCODING), warnings);
    return Tables.ofText(rows, spec.options());
  }

  private InputTable underFirstRow(RawTable cells) {
    RawTable body =
        new RawTable(cells.source(), cells.unit(), cells.lines().subList(1, cells.lines().size()));
    return Tables.of(
        cells.lines().get(0).cells(),
        body,
        false,
        spec.options().with(InputOptions.DECIMAL_MARK, DecimalMark.POINT));
  }
}
