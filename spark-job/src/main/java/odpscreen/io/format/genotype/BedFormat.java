package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.storage.Compression;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.table.InputTable;

/**
 * PLINK 1 binary genotypes: a .bed with its .bim and .fam. A value counts the .bim's first allele.
 */
public final class BedFormat implements MatrixFormat {
  private static final String MARK = "l\u001b";

  /** The files that a path names, where a .bim, a .fam or their prefix stands for its .bed. */
  public static List<SourceFile> list(String path, Function<String, List<SourceFile>> listing) {
    String bed = path.replaceFirst("\\.(bim|fam)$", "") + ".bed";
    if (bed.length() == path.length()) {
      return listing.apply(bed);
    }
    try {
      return listing.apply(path);
    } catch (InputException absent) {
      try {
        return listing.apply(bed);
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
    byte[] start = head.bytes();
    // UCSC's .bed is text. One with these control bytes is PLINK's, even if its mark is damaged.
    boolean binaryBed =
        head.file().fileName().toLowerCase(Locale.ROOT).endsWith(".bed")
            && IntStream.range(0, Math.min(BedFiles.HEADER_BYTES, start.length))
                .anyMatch(at -> start[at] == 0x1b || start[at] == 1 || start[at] == 0);
    return binaryBed || head.has(0, MARK + '\1') || head.has(0, MARK + '\0');
  }

  @Override
  public List<String> companionEndings() {
    return List.of(".bim", ".fam", ".log", ".nosex", ".hh");
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    Storage storage = request.storage();
    List<BedFiles> sets = new ArrayList<>();
    List<FileSamples> samples = new ArrayList<>();
    Pedigree first = null;
    for (SourceFile bed : request.files()) {
      requireReadable(FileHead.read(storage, bed));
      Pedigree fam = Pedigree.readFam(storage, companion(storage, bed, "fam"));
      samples.add(fam.samples());
      sets.add(
          BedFiles.index(storage, bed, companion(storage, bed, "bim"), fam, request.warnings()));
      first = first == null ? fam : first;
    }
    Optional<InputTable> clinical = Objects.requireNonNull(first).clinical(request.spec());
    FileSamples.requireSame(samples);
    MatrixSource.TileReader reader =
        columns ->
            BedRanges.read(
                request.engine(),
                storage,
                sets,
                samples.stream()
                    .map(own -> own.indexesOf(samples.get(0), columns))
                    .toArray(int[][]::new));
    return MatrixSource.builder(name(), samples.get(0).ids(), reader)
        .annotationColumns(Variants.ANNOTATIONS)
        .genotypes(true)
        .clinical(clinical)
        .build();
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
          name
              + " is damaged, or is not a PLINK .bed file: it doesn't start with the bytes 6c 1b 01. Copy it again, or export it with plink2 --make-bed.");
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
