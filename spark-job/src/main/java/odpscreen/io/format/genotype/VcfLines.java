package odpscreen.io.format.genotype;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.text.Words;
import odpscreen.data.tile.RowMark;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.text.DecimalParser;
import odpscreen.io.text.LineFault;

/**
 * The data lines of a VCF. A sample's value is the sum of its DS, or else what its GP gives, or
 * else the sum of its HDS, or else the number of ALT alleles in its GT. The allele {@code *}, a
 * deletion that an earlier line describes, is no ALT.
 */
final class VcfLines implements RowCursor {
  private static final int CHROM = 0;
  private static final int POS = 1;
  private static final int ID = 2;
  private static final int REF = 3;
  private static final int ALT = 4;
  private static final int FILTER = 6;
  private static final int INFO = 7;
  private static final int FORMAT = 8;
  private static final Pattern AUTOSOME = Pattern.compile("(?i)(chr)?(1?\\d|2[0-2])");

  private final byte[] bytes;
  private final Task<Integer, String> samples;

  /** For each sample, its index in {@link #values}, or -1. */
  private final int[] targets;

  private final double[] values;
  private final boolean doubleHaploid;
  private final boolean missingIsReference;
  private int position;
  private int lineStart;
  private String[] labels = {};
  private int alternatives;
  private int genotypeKey;
  private int dosageKey;
  private int probabilityKey;
  private int haplotypeKey;
  private int depthKey;
  private int allelicDepthKey;
  private int qualityKey;
  private boolean autosome;
  private boolean onlyPlainCalls;

  /** For each allele, REF first, whether it counts. */
  private boolean[] counted = {};

  private double[] buffer = new double[3];
  private boolean hadHaploidCall;

  VcfLines(byte[] bytes, CallColumns columns, boolean doubleHaploid, boolean missingIsReference) {
    this.missingIsReference = missingIsReference;
    this.bytes = bytes;
    this.samples = columns.names();
    this.targets = columns.positions();
    this.values = new double[columns.wanted()];
    this.doubleHaploid = doubleHaploid;
  }

  @Override
  public boolean nextRow() {
    while (position < bytes.length && endsLine(position)) {
      position++;
    }
    lineStart = position;
    return position < bytes.length;
  }

  @Override
  public int rowStart() {
    return lineStart;
  }

  @Override
  public String[] texts() {
    return labels;
  }

  @Override
  public double[] numbers() {
    return values;
  }

  @Override
  public void mark(Consumer<RowMark> marks) {
    if (hadHaploidCall) {
      marks.accept(RowMark.HAPLOID_CALLS);
    }
    boolean anyMissing = false;
    for (double value : values) {
      if (value == 0) {
        return;
      }
      anyMissing |= Double.isNaN(value);
    }
    if (anyMissing) {
      marks.accept(RowMark.NO_REFERENCE_CALLS);
    }
  }

  @Override
  public void parse() {
    if (bytes[position] == '#') {
      throw new LineFault(
          "a header line stands among the variants. Give the files that were joined here as a directory or a glob.");
    }
    String[] fixed = fixedFields();
    readKeys(fixed);
    hadHaploidCall = false;
    for (int sample = 0; sample < targets.length; sample++) {
      nextField(VcfFormat.FIXED_FIELDS + sample);
      if (targets[sample] < 0) {
        position = endOfField(position);
      } else {
        values[targets[sample]] = value(sample);
      }
    }
    requireEndOfLine();
    String[] variant =
        Variants.labels(
            fixed[ID], fixed[CHROM], fixed[POS], countedAlleles(fixed[ALT]), fixed[REF]);
    labels = Arrays.copyOf(variant, variant.length + 1);
    labels[variant.length] = fixed[FILTER].equals(".") ? "" : fixed[FILTER];
  }

  private String[] fixedFields() {
    String[] fixed = new String[VcfFormat.FIXED_FIELDS];
    for (int field = 0; field < fixed.length; field++) {
      if (field > 0) {
        nextField(field);
      }
      int from = position;
      position = endOfField(from);
      fixed[field] = field == INFO ? "" : text(from, position);
    }
    return fixed;
  }

  private static String countedAlleles(String alt) {
    if (alt.indexOf('*') < 0) {
      return alt;
    }
    String rest =
        Stream.of(alt.split(",", -1))
            .filter(allele -> !allele.equals("*"))
            .collect(Collectors.joining(","));
    return rest.isEmpty() ? "." : rest;
  }

  private void readKeys(String[] fixed) {
    String[] alleles = fixed[ALT].equals(".") ? new String[0] : fixed[ALT].split(",", -1);
    alternatives = alleles.length;
    counted = new boolean[1 + alternatives];
    for (int allele = 1; allele <= alternatives; allele++) {
      counted[allele] = !alleles[allele - 1].equals("*");
    }
    List<String> keys = List.of(fixed[FORMAT].split(":", -1));
    genotypeKey = keys.indexOf("GT");
    dosageKey = keys.indexOf("DS");
    probabilityKey = keys.indexOf("GP");
    haplotypeKey = keys.indexOf("HDS");
    depthKey = keys.indexOf("DP");
    allelicDepthKey = keys.indexOf("AD");
    qualityKey = keys.indexOf("GQ");
    boolean hasDosages = dosageKey >= 0 || probabilityKey >= 0 || haplotypeKey >= 0;
    autosome = hasDosages && AUTOSOME.matcher(fixed[CHROM]).matches();
    onlyPlainCalls = genotypeKey == 0 && !hasDosages && alternatives > 0 && counted[1];
    if (genotypeKey < 0 && !hasDosages && !fixed[FORMAT].equals(".")) {
      throw new LineFault(
          "FORMAT",
          Words.quote(fixed[FORMAT])
              + " has none of GT, DS, GP and HDS. Call the genotypes first, as with bcftools call -m.");
    }
  }

  /** Reads one sample's field, up to its end. */
  private double value(int sample) {
    int from = position;
    // Nearly every field of a file without dosages starts like 0/1.
    if (onlyPlainCalls && from + 3 < bytes.length) {
      int first = bytes[from] - '0';
      int second = bytes[from + 2] - '0';
      if (((first | second) & ~1) == 0
          && separatesAlleles(from + 1)
          && (bytes[from + 3] == '\t' || bytes[from + 3] == ':')) {
        position = endOfField(from + 3);
        return first + second == 0 && hasNoReads(from) ? Double.NaN : first + second;
      }
    }
    position = endOfField(from);
    int genotypeAt = subfield(from, genotypeKey);
    boolean oneAllele = genotypeAt >= 0 && isOneAllele(genotypeAt);
    boolean haploid = oneAllele && bytes[genotypeAt] != '.';
    double value = dosage(sample, subfield(from, dosageKey));
    int probabilities =
        Double.isNaN(value) ? readNumbers(sample, "GP", subfield(from, probabilityKey)) : 0;
    if (probabilities > 0) {
      if (probabilities != counted.length
          && probabilities != counted.length * (counted.length + 1) / 2) {
        throw new LineFault(
            samples.apply(sample),
            "the GP has "
                + Words.count(probabilities, "value")
                + ", which fits no haploid or diploid call with "
                + Words.count(alternatives, "ALT allele")
                + ".");
      }
      haploid |= alternatives > 0 && probabilities == counted.length;
      value = GenotypeProbabilities.expectedCopies(buffer, probabilities, counted);
    }
    int haplotypes = readNumbers(sample, "HDS", subfield(from, haplotypeKey));
    haploid |= haplotypes == 1 && alternatives == 1;
    if (Double.isNaN(value) && haplotypes > 0) {
      value = Vectors.sum(buffer, haplotypes);
    }
    // A call too uncertain to be made is still written with its ploidy. Some programs write a lone
    // point for any missing call, so on an autosome it shows nothing.
    haploid |=
        oneAllele && !autosome && !Double.isNaN(value) && probabilities == 0 && haplotypes == 0;
    if (Double.isNaN(value) && genotypeAt >= 0) {
      value = copies(sample, genotypeAt, endOfSubfield(genotypeAt));
      value = value == 0 && bytes[genotypeAt] != '.' && hasNoReads(from) ? Double.NaN : value;
    }
    hadHaploidCall |= haploid;
    return haploid && doubleHaploid ? doubled(sample, value) : value;
  }

  /**
   * Whether a sample's depth is 0, and its quality too if it has one: GATK then writes 0/0 for a
   * missing call.
   */
  private boolean hasNoReads(int from) {
    int depthAt = subfield(from, depthKey);
    depthAt = depthAt >= 0 && bytes[depthAt] != '.' ? depthAt : subfield(from, allelicDepthKey);
    if (depthAt < 0 || bytes[depthAt] != '0' || !holdsOnly(depthAt, "0,")) {
      return false;
    }
    int qualityAt = subfield(from, qualityKey);
    return qualityAt < 0 || holdsOnly(qualityAt, "0.");
  }

  private boolean holdsOnly(int subfieldAt, String characters) {
    return IntStream.range(subfieldAt, endOfSubfield(subfieldAt))
        .allMatch(at -> characters.indexOf(bytes[at]) >= 0);
  }

  private boolean isOneAllele(int genotypeAt) {
    int end = endOfSubfield(genotypeAt);
    for (int at = genotypeAt + 1; at < end; at++) {
      if (separatesAlleles(at)) {
        return false;
      }
    }
    return true;
  }

  private double doubled(int sample, double value) {
    if (value > 1) {
      throw new LineFault(
          samples.apply(sample),
          "a haploid call has the dosage "
              + value
              + ", so the file counts them 0 to 2 already. Pass --haploid single, which leaves them as written.");
    }
    return 2 * value;
  }

  /**
   * The start of a key's subfield, or -1 if there is none: a sample may drop its last subfields.
   */
  private int subfield(int from, int key) {
    int at = from;
    for (int passed = 0; passed < key && at < position; passed++) {
      at = endOfSubfield(at) + 1;
    }
    return key >= 0 && at < position && bytes[at] != ':' ? at : -1;
  }

  /** A sample's DS summed over the counted alleles, or NaN where it has none. */
  private double dosage(int sample, int from) {
    int count = readNumbers(sample, "DS", from);
    double sum = count == 0 ? Double.NaN : 0;
    for (int i = 0; i < count; i++) {
      sum += i >= alternatives || counted[i + 1] ? buffer[i] : 0;
    }
    return sum;
  }

  /**
   * Reads a subfield's numbers into {@link #buffer}, and says how many; 0 if it is absent or
   * missing.
   */
  private int readNumbers(int sample, String key, int from) {
    if (from < 0) {
      return 0;
    }
    int to = endOfSubfield(from);
    int count = 0;
    double sum = 0;
    for (int start = from; start <= to; count++) {
      int end = start;
      while (end < to && bytes[end] != ',') {
        end++;
      }
      if (end == start + 1 && bytes[start] == '.') {
        // A haploid sample's second haplotype may be written as missing.
        return key.equals("HDS") && end == to ? count : 0;
      }
      double number = DecimalParser.parse(bytes, start, end, (byte) '.');
      sum += number;
      if (!(number >= 0 && Double.isFinite(sum))) {
        if (text(start, end).equalsIgnoreCase("nan")) {
          return 0;
        }
        throw new LineFault(
            samples.apply(sample),
            "the "
                + key
                + " "
                + Words.quote(text(from, to))
                + " is not a "
                + (key.equals("GP") ? "list of probabilities" : "dosage")
                + ". Write . for a missing one.");
      }
      buffer = count < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * count);
      buffer[count] = number;
      start = end + 1;
    }
    return count;
  }

  /** How many counted alleles a GT has, or NaN if any allele is missing. */
  private double copies(int sample, int from, int to) {
    double copies = 0;
    // VCF 4.4 allows a mark of phasing before the first allele.
    int at = separatesAlleles(from) ? from + 1 : from;
    while (true) {
      int start = at;
      int allele = 0;
      for (; at < to && bytes[at] >= '0' && bytes[at] <= '9' && allele <= alternatives; at++) {
        allele = 10 * allele + bytes[at] - '0';
      }
      if (at == start && at < to && bytes[at] == '.') {
        at++;
        copies = missingIsReference ? copies : Double.NaN;
      }
      if (at == start || allele > alternatives || (at < to && !separatesAlleles(at))) {
        throw new LineFault(
            samples.apply(sample),
            "the GT "
                + Words.quote(text(from, to))
                + " is not a genotype of a variant with "
                + Words.count(alternatives, "ALT allele")
                + ". Write ./. for a missing one.");
      }
      copies += counted[allele] ? 1 : 0;
      if (at++ == to) {
        return copies;
      }
    }
  }

  /** Steps over the tab after so many fields. */
  private void nextField(int fieldsRead) {
    if (endsLine(position)) {
      throw LineFault.wrongFieldCount(fieldsRead, VcfFormat.FIXED_FIELDS + targets.length);
    }
    position++;
  }

  private void requireEndOfLine() {
    int expected = VcfFormat.FIXED_FIELDS + targets.length;
    int filled = expected;
    for (int fields = expected + 1; !endsLine(position); fields++) {
      int from = position + 1;
      position = endOfField(from);
      filled = position > from ? fields : filled;
    }
    if (filled > expected) {
      throw LineFault.wrongFieldCount(filled, expected);
    }
  }

  private int endOfField(int from) {
    int at = from;
    while (at < bytes.length && (bytes[at] > '\r' || (bytes[at] != '\t' && !endsLine(at)))) {
      at++;
    }
    return at;
  }

  private int endOfSubfield(int from) {
    int at = from;
    while (at < position && bytes[at] != ':') {
      at++;
    }
    return at;
  }

  private boolean separatesAlleles(int at) {
    return bytes[at] == '/' || bytes[at] == '|';
  }

  private boolean endsLine(int at) {
    return at == bytes.length || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }
}
