package odpscreen.io.stored;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.frame.ParquetRows;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.write.TsvText;
import org.jspecify.annotations.Nullable;

/**
 * One of a result's tables, as TSV or Parquet. Its rows are read one at a time, as it may be large.
 */
final class StoredTable {
  private static final int MOST_COLUMNS = 100_000;

  private final Storage storage;
  private final SourceFile file;
  private final boolean parquet;
  private final List<String> columns;

  /** A row's cells by their columns' names. It holds only until the next row is read. */
  final class Row {
    private final Map<String, Integer> places = new HashMap<>();
    private @Nullable String[] cells = {};
    private long number;

    /** The text of a column that is never missing. */
    String name(String column) {
      Integer place = places.get(column);
      String text = place == null ? "" : Objects.requireNonNullElse(cells[place], "");
      return parquet ? text : TsvText.withoutGuard(text);
    }

    /** The text is empty where it is missing, or the table has no such column. */
    String text(String column) {
      String text = name(column);
      return !parquet && text.equals("NA") ? "" : text;
    }

    boolean flag(String column) {
      return name(column).equalsIgnoreCase("true");
    }

    double number(String column) {
      String text = text(column);
      try {
        return text.isEmpty()
            ? Double.NaN
            : Double.parseDouble(text.endsWith("Inf") ? text + "inity" : text);
      } catch (NumberFormatException e) {
        throw damaged(
            "row %d, column %s: %s is not a number"
                .formatted(number, Words.quote(column), Words.quote(text)));
      }
    }
  }

  private StoredTable(Storage storage, SourceFile file, boolean parquet) {
    this.storage = storage;
    this.file = file;
    this.parquet = parquet;
    List<String> header = new ArrayList<>();
    reading(
        () -> {
          if (parquet) {
            header.addAll(ParquetRows.columns(storage, file));
          } else {
            parse(
                parser ->
                    Collections.addAll(
                        header, Objects.requireNonNullElse(parser.parseNext(), new String[0])));
          }
        });
    columns = header;
  }

  /** Finds the table of this name in a directory, in either format. */
  static Optional<StoredTable> find(Storage storage, String directory, String name) {
    return Stream.of(TableFormat.values())
        .flatMap(
            format ->
                storage.find(directory + "/" + format.fileName(name)).stream()
                    .map(file -> new StoredTable(storage, file, format == TableFormat.PARQUET)))
        .findFirst();
  }

  List<String> columns() {
    return columns;
  }

  /**
   * Hands over each row with those of the wanted columns that the table has, and returns how many
   * there were.
   */
  long read(List<String> wanted, Consumer<Row> receiver) {
    List<String> present = wanted.stream().filter(columns::contains).distinct().toList();
    Row row = new Row();
    present.forEach(name -> row.places.put(name, (parquet ? present : columns).indexOf(name)));
    Consumer<@Nullable String[]> next =
        cells -> {
          row.number++;
          if (!parquet && cells.length != columns.size()) {
            throw damaged(
                "row %d has %d cells for %d columns"
                    .formatted(row.number, cells.length, columns.size()));
          }
          row.cells = cells;
          receiver.accept(row);
        };
    reading(
        () -> {
          if (parquet) {
            ParquetRows.read(storage, file, present, next);
          } else {
            parse(
                parser -> {
                  parser.parseNext();
                  Stream.generate(parser::parseNext)
                      .takeWhile(Objects::nonNull)
                      .forEachOrdered(next);
                });
          }
        });
    return row.number;
  }

  private void parse(Consumer<CsvParser> use) throws IOException {
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter('\t');
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setNormalizeLineEndingsWithinQuotes(false);
    settings.setReadInputOnSeparateThread(false);
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setEmptyValue("");
    try (InputStream in = storage.unpacked(file)) {
      CsvParser parser = new CsvParser(settings);
      parser.beginParsing(in, StandardCharsets.UTF_8);
      use.accept(parser);
    }
  }

  private interface Reading {
    void run() throws IOException;
  }

  private void reading(Reading work) {
    try {
      work.run();
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    } catch (InputException fault) {
      throw fault;
    } catch (RuntimeException e) {
      // Both libraries report a broken file so.
      throw new InputException(
          String.valueOf(damaged("it can't be read as a table").getMessage()), e);
    }
  }

  InputException damaged(String why) {
    return new InputException(
        "%s is not as odp-screen wrote it: %s. Copy it again, or run its screen again."
            .formatted(file.name(), why));
  }
}
