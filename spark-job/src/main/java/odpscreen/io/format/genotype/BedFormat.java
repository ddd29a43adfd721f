package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.Compression;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;

/**
 * PLINK 1 binary genotypes: a .bed with its .bim and .fam. A value counts the .bim's first allele.
 */
public final class BedFormat implements MatrixFormat {
  private static final String MARK = "l\u001b";
  private static final List<String> COMPANIONS = List.of(".bim", ".fam", ".log", ".nosex", ".hh");

  /** The files that a path names, where a .bim, a .fam or their prefix stands for its .bed. */
  public static List<SourceFile> list(Storage storage, String path) {
    String bed = path.replaceFirst("\\.(bim|fam)$", "") + ".bed";
    if (bed.length() == path.length()) {
      return storage.list(bed);
    }
    try {
      return storage.list(path);
    } catch (InputException absent) {
      try {
        return storage.list(bed);
      } catch (InputException noPrefix) {
        absent.addSuppressed(noPrefix);
        throw absent;
      }
    }
  }

  @Override
  public String name() {
    return "plink-bed";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.has(0, MARK + '\1') || head.has(0, MARK + '\0');
  }

  @Override
  public boolean isCompanion(SourceFile file) {
    return COMPANIONS.stream().anyMatch(file.fileName()::endsWith);
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    Storage storage = request.storage();
    List<BedFiles> sets = new ArrayList<>();
    List<Samples> samples = new ArrayList<>();
    Pedigree first = null;
    for (SourceFile bed : request.files()) {
      requireReadable(FileHead.read(storage, bed));
      Pedigree fam = Pedigree.readFam(storage, companion(storage, bed, "fam"));
      samples.add(fam.samples());
      sets.add(
          BedFiles.index(storage, bed, companion(storage, bed, "bim"), fam, request.warnings()));
      first = first == null ? fam : first;
    }
    return new GenotypeMatrix(
        name(),
        Variants.ANNOTATIONS,
        samples,
        Objects.requireNonNull(first).clinical(request.spec()),
        (spark, places) -> BedRanges.read(spark, storage, sets, places));
  }

  private static void requireReadable(FileHead head) {
    String name = head.file().name();
    if (head.compression() != Compression.NONE) {
      throw new InputException(name + " is compressed. Unpack it: a .bed is read by byte range.");
    }
    if (head.has(0, MARK + '\0')) {
      throw new InputException(
          name + " is in PLINK's old sample-major order. Rewrite it with plink2 --make-bed.");
    }
    if (!head.has(0, MARK + '\1')) {
      throw new InputException(
          name + " is not a PLINK .bed file: it doesn't start with the bytes 6c 1b 01.");
    }
  }

  private static SourceFile companion(Storage storage, SourceFile bed, String extension) {
    String name = bed.fileName().replaceFirst("(?i)\\.bed$", "") + "." + extension;
    return storage
        .sibling(bed, name)
        .orElseThrow(
            () ->
                new InputException(
                    bed.name() + " needs " + Words.quote(name) + " beside it, and there is none."));
  }
}
