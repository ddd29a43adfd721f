package odpscreen.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.json.Json;

/** Reads what a command wrote, as a user's program would. */
public final class ResultText {
  private ResultText() {}

  /** A TSV file's rows, each by its columns' names. */
  public static List<Map<String, String>> rows(Path file) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file).stream().map(line -> line.split("\t", -1)).toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
        .toList();
  }

  public static Map<String, Map<String, String>> byBiomarker(Path file) throws IOException {
    return rows(file).stream().collect(Collectors.toMap(row -> row.get("biomarker"), row -> row));
  }

  public static double number(Map<String, String> row, String column) {
    return row.get(column).equals("NA") ? Double.NaN : Double.parseDouble(row.get(column));
  }

  public static JsonNode summary(Path directory) throws IOException {
    return Json.MAPPER.readTree(directory.resolve("summary.json").toFile());
  }

  public static String verdict(Path directory) throws IOException {
    return summary(directory).at("/verdict/text").asText();
  }
}
