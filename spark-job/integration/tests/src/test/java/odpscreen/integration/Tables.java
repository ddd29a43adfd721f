package odpscreen.integration;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;

/** What of a result must be the same wherever it was made. */
final class Tables {
  private Tables() {}

  /** The rows of each entry under a directory; none for those that name paths or times. */
  static Map<String, List<String>> in(Path directory) throws IOException {
    Map<String, List<String>> tables = new TreeMap<>();
    for (Path file : entries(directory)) {
      String name = file.getFileName().toString();
      tables.put(name, rows(file));
      if (Files.isDirectory(file) && !name.endsWith(".parquet")) {
        in(file).forEach((inner, rows) -> tables.put(name + "/" + inner, rows));
      }
    }
    return tables;
  }

  private static List<String> rows(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (name.endsWith(".tsv") || name.endsWith(".csv") || name.equals("rule.json")) {
      return Files.readAllLines(file);
    }
    if (name.equals("summary.json")) {
      ObjectNode summary = (ObjectNode) new ObjectMapper().readTree(file.toFile());
      summary.remove(
          List.of("arguments", "options", "inputs", "seconds", "kernel", "fingerprint", "plan"));
      summary.path("analyses").forEach(analysis -> ((ObjectNode) analysis).remove("status"));
      summary.path("cohorts").forEach(cohort -> ((ObjectNode) cohort).remove("results"));
      return summary.toPrettyString().lines().toList();
    }
    List<String> rows = new ArrayList<>();
    if (name.endsWith(".parquet")) {
      for (Path part : Files.isDirectory(file) ? entries(file) : List.of(file)) {
        addParquetRows(part, rows);
      }
    }
    return rows;
  }

  private static void addParquetRows(Path file, List<String> rows) throws IOException {
    try (ParquetReader<Group> reader =
        ParquetReader.builder(new GroupReadSupport(), new org.apache.hadoop.fs.Path(file.toUri()))
            .build()) {
      for (Group row = reader.read(); row != null; row = reader.read()) {
        rows.add(row.toString());
      }
    }
  }

  private static List<Path> entries(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }
}
