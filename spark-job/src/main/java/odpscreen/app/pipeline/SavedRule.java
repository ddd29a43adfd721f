package odpscreen.app.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.RuleFormat;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import org.apache.spark.sql.SparkSession;

/** Reads a rule's file from any Hadoop file system. */
public final class SavedRule {
  private SavedRule() {}

  /** From the file, or the directory that holds a rule.json. */
  public static Rule read(SparkSession spark, String path) {
    Storage storage = Storage.of(spark);
    List<SourceFile> files = storage.list(path);
    if (files.size() > 1) {
      files = files.stream().filter(file -> file.fileName().equals(RuleFormat.FILE)).toList();
    }
    if (files.size() != 1) {
      throw new InputException(
          "--rule %s names no single rule. Pass the rule.json that odp-screen rule wrote."
              .formatted(Words.quote(Storage.shown(path))));
    }
    SourceFile file = files.get(0);
    try (InputStream in = storage.unpacked(file)) {
      return RuleFormat.read(
          new String(in.readNBytes(Limits.TABLE_BYTES), StandardCharsets.UTF_8), file.name());
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    }
  }
}
