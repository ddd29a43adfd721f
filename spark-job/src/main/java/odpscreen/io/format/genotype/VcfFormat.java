package odpscreen.io.format.genotype;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.choice.Haploid;
import odpscreen.base.choice.MissingCalls;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.Lines;

/** VCF, plain or compressed. A line is one biomarker, which counts its ALT alleles. */
public final class VcfFormat implements MatrixFormat {
  static final int FIXED_FIELDS = 9;

  private static final String HEADER = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO";

  @Override
  public String name() {
    return "vcf";
  }

  @Override
  public boolean recognises(FileHead head) {
    String text = head.text();
    return text.startsWith("##fileformat=VCF")
        || text.startsWith(HEADER)
        || (text.startsWith("##") && text.contains("\n" + HEADER));
  }

  @Override
  public List<String> companionEndings() {
    return List.of(".tbi", ".csi", ".idx", ".log", ".info", ".info.gz", ".md5");
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    List<VariantText> files = new ArrayList<>();
    for (SourceFile file : request.files()) {
      TextFile text = TextFile.of(request.storage(), file);
      try (Lines lines = new Lines(request.storage(), text)) {
        FileSamples samples = samples(file.name(), lines);
        files.add(new VariantText(text.from(lines.offset()), samples));
      }
    }
    boolean doubled = request.spec().find(InputOptions.HAPLOID) == Haploid.DIPLOID;
    boolean missingIsReference =
        request.spec().find(InputOptions.MISSING_CALLS) == MissingCalls.REFERENCE;
    List<String> annotations =
        Stream.concat(Variants.ANNOTATIONS.stream(), Stream.of("filter")).toList();
    return VariantText.matrix(
            name(),
            annotations,
            request,
            files,
            (bytes, columns) -> new VcfLines(bytes, columns, doubled, missingIsReference))
        .heeding(InputOptions.HAPLOID, InputOptions.MISSING_CALLS)
        .build();
  }

  private static FileSamples samples(String name, Lines lines) {
    String line = lines.next();
    while (line != null && (line.startsWith("##") || line.isBlank())) {
      line = lines.next();
    }
    if (line == null) {
      throw new InputException(name + " ends before its #CHROM line. Copy or export it again.");
    }
    if (!line.startsWith(HEADER)) {
      throw new InputException(
          "%s, line %s: %s is not VCF's header, #CHROM, POS, ID, REF, ALT, QUAL, FILTER and INFO with tabs between."
              .formatted(name, lines.number(), Words.quote(line)));
    }
    return Variants.samples(
        name,
        Stream.of(line.stripTrailing().split("\t", -1))
            .skip(FIXED_FIELDS)
            .map(String::strip)
            .toList());
  }
}
