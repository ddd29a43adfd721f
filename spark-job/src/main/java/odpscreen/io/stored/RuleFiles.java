package odpscreen.io.stored;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.RuleFormat;
import odpscreen.error.InputException;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.write.ResultDirectory;

/** Reads a saved rule. */
public final class RuleFiles {
  /** A rule of 100,000 biomarkers with their annotations fits in this. */
  private static final int MOST_BYTES = 48 << 20;

  private RuleFiles() {}

  /** Reads a rule from its file, or from the directory that holds a rule.json. */
  public static Rule read(Storage storage, String path) {
    boolean namesFile = path.endsWith(RuleFormat.FILE) || storage.find(path).isPresent();
    refuseUnsettled(
        storage,
        namesFile ? path.substring(0, path.lastIndexOf('/') + 1) : path.replaceFirst("/*$", "/"));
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
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(
            "%s is over the limit of %d MB for a rule. Pass the rule.json that odp-screen rule wrote."
                .formatted(file.name(), MOST_BYTES >> 20));
      }
      return RuleFormat.read(new String(bytes, StandardCharsets.UTF_8), file.name());
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    }
  }

  /** Refuses a directory whose result was being replaced, since the next run there undoes that. */
  private static void refuseUnsettled(Storage storage, String folder) {
    if (storage.exists(folder + ResultDirectory.BACKUP)
        && !storage.exists(folder + "summary.json")) {
      throw new InputException(
          "%s holds no whole result: a run was stopped while it replaced the files there, or is doing so now. Once no run uses it, run odp-screen rule again with --overwrite."
              .formatted(Storage.shown(folder.isEmpty() ? "This directory" : folder)));
    }
  }
}
