package odpscreen.app.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import odpscreen.base.option.CandidateOptions;
import odpscreen.base.option.GeneSetOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.InputFile;
import odpscreen.io.open.Candidates;
import odpscreen.io.open.GeneSetFiles;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;

/**
 * The gene sets and the candidates. They are read before any fit, so that a bad file costs no time.
 *
 * @param files those that they were read from
 */
record NamedInAdvance(
    Optional<GeneSetScreen> sets, Candidates candidates, List<InputFile> files, Storage storage) {
  static NamedInAdvance read(Storage storage, Options options) {
    String sets = options.find(GeneSetOptions.GENE_SETS);
    String candidates = options.find(CandidateOptions.CANDIDATES_FILE);
    return new NamedInAdvance(
        Optional.ofNullable(sets).map(path -> new GeneSetScreen(GeneSetFiles.read(storage, path))),
        Candidates.of(options.get(CandidateOptions.CANDIDATES), candidates, storage),
        Stream.concat(
                Stream.ofNullable(sets).map(path -> file("gene_sets", path, "gene-sets", storage)),
                Stream.ofNullable(candidates)
                    .map(path -> file("candidates", path, "names", storage)))
            .toList(),
        storage);
  }

  private static InputFile file(String role, String path, String format, Storage storage) {
    return new InputFile(
        role,
        Storage.shown(path),
        format,
        storage.list(path).stream().mapToLong(SourceFile::bytes).sum());
  }
}
