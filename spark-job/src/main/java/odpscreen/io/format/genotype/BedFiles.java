package odpscreen.io.format.genotype;

import java.util.stream.LongStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.ChunkReader;
import odpscreen.io.storage.Compression;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.LineCells;

/**
 * A .bed and its .bim, seen to agree. Of the .bim the driver keeps only the offset of every {@link
 * #STRIDE}th line, so that a task can read its own part.
 */
record BedFiles(
    SourceFile bed, TextFile bim, int samples, long variants, long[] bimOffsets, int bimFields) {
  static final int HEADER_BYTES = 3;
  static final int STRIDE = 64;

  /** A .bim has this many fields, or one fewer if it lacks the centimorgans. */
  private static final int BIM_FIELDS = 6;

  static BedFiles index(
      Storage storage, SourceFile bed, SourceFile bimFile, Pedigree fam, Warnings warnings) {
    TextFile bim = TextFile.of(storage, bimFile);
    if (bim.compression() != Compression.NONE || !bim.charset().equals("UTF-8")) {
      throw new InputException(bim.name() + " must be plain text, as PLINK writes it.");
    }
    LongStream.Builder offsets = LongStream.builder();
    long variants = 0;
    long skipped = 0;
    int fields = BIM_FIELDS;
    try (ChunkReader chunks = ChunkReader.whole(storage, bim, 0, 1 << 18)) {
      while (chunks.hasNext()) {
        TextChunk chunk = chunks.next();
        for (LineCells cells = PlinkText.cells(chunk.bytes()); cells.nextRow(); cells.skipLine()) {
          if (variants == 0 && cells.skipCells() == BIM_FIELDS - 1) {
            fields = BIM_FIELDS - 1;
          }
          cells.restartRow();
          skipped += hasNegativePosition(cells, chunk.bytes(), fields) ? 1 : 0;
          if (variants++ % STRIDE == 0) {
            offsets.add(chunk.offset() + cells.rowStart());
          }
        }
      }
    }
    int samples = fam.people().size();
    long expected = HEADER_BYTES + variants * recordBytes(samples);
    if (bed.bytes() != expected) {
      throw new InputException(
          "%s has %s, but the %s of %s and the %s of %s need %s. One of the three is cut off or was edited; remove samples or variants only with PLINK."
              .formatted(
                  bed.name(),
                  Words.count(bed.bytes(), "byte"),
                  Words.count(variants, "variant"),
                  bim.name(),
                  Words.count(samples, "sample"),
                  fam.source(),
                  Words.number(expected)));
    }
    if (skipped > 0) {
      warnings.add(
          DiagnosticCode.VARIANTS_SKIPPED,
          bim.name()
              + " gives "
              + Words.count(skipped, "variant")
              + " a negative position, which tells PLINK to skip a variant, so it was done here too.");
    }
    return new BedFiles(
        bed, bim, samples, variants, offsets.add(bimFile.bytes()).build().toArray(), fields);
  }

  private static boolean hasNegativePosition(LineCells row, byte[] bytes, int fields) {
    for (int before = 0; before < fields - 3 && row.hasCell(); before++) {
      row.next();
    }
    return row.hasCell() && bytes[row.position()] == '-';
  }

  static int recordBytes(int samples) {
    return (samples + 3) / 4;
  }

  /** How many runs of {@link #STRIDE} variants there are; the last may be short. */
  int strides() {
    return bimOffsets.length - 1;
  }
}
