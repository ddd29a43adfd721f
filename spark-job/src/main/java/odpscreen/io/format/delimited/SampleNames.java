package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import odpscreen.error.InputException;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.SourceFile;

/** Names the samples of a study with a file for each, after the files' paths. */
final class SampleNames {
  private SampleNames() {}

  /**
   * The paths without the folders that all share, and without a shared ending that no id has.
   *
   * @param namedByFolder whether the only file's folder, and not its own name, names its sample
   */
  static List<String> of(List<SourceFile> files, boolean namedByFolder, KnownIds known) {
    List<String> paths =
        files.stream()
            .map(file -> file.uri().getPath().replaceFirst("\\.(gz|bz2|xz|zst|zip)$", ""))
            .toList();
    String first = paths.get(0);

    int start =
        first.lastIndexOf('/', namedByFolder ? first.lastIndexOf('/') - 1 : first.length()) + 1;
    while (start > 0 && !allStartWith(paths, first.substring(0, start))) {
      start = first.lastIndexOf('/', start - 2) + 1;
    }
    int from = start;
    List<List<String>> choices = new ArrayList<>();
    for (int end = start + 1; end <= first.length(); end++) {
      String ending = first.substring(end);
      if (ending.matches("(?s)|([./]|[._]?ReadsPerGene).*")
          && paths.stream()
              .allMatch(path -> path.endsWith(ending) && path.length() > from + ending.length())) {
        choices.add(
            paths.stream()
                .map(path -> path.substring(from, path.length() - ending.length()))
                .toList());
      }
    }
    List<String> names = choices.stream().max(Comparator.comparingLong(known::count)).orElseThrow();
    if (Set.copyOf(names).size() < names.size()) {
      throw new InputException(
          "The folder of "
              + files.get(0).name()
              + " holds a sample both compressed and not. Remove one of the two.");
    }
    return names;
  }

  private static boolean allStartWith(List<String> paths, String start) {
    return paths.stream().allMatch(path -> path.startsWith(start));
  }
}
