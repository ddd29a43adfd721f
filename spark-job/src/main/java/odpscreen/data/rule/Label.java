package odpscreen.data.rule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.base.choice.Haploid;

/** What tells a biomarker from others: its name and, for a variant, its alleles. */
public record Label(String name, Map<String, String> annotations) {
  public static final String COUNTED = "counted_allele";
  public static final String OTHER = "other_allele";
  private static final int LONGEST_ANNOTATION = 60;
  private static final String HAPLOID = "haploid_calls";

  /** An Ensembl or RefSeq id with its version, which changes from one annotation to the next. */
  private static final Pattern VERSIONED =
      Pattern.compile("^(ENS[A-Z]*\\d{11}|[NX][MRP]_\\d{6,9})\\.\\d+(?=$|_PAR_Y)");

  /** The chromosome that opens a variant's name, as UCSC, Ensembl or PLINK spells it. */
  private static final Pattern CHROMOSOME =
      Pattern.compile("(?i)^(?:chr)?(\\d\\d?|X|Y|MT?)(?=[:_]\\d)");

  private static final Map<String, String> CHROMOSOME_CODES =
      Map.of("23", "X", "24", "Y", "26", "MT", "M", "MT");

  /** How another row's counted allele relates to this one's. */
  public enum Counting {
    SAME,
    /** The row counts the other allele. */
    REVERSED,
    /** One of the two rows names no allele. */
    UNKNOWN,
    OTHER_ALLELES
  }

  /**
   * Makes a label of a tile's fields. Long annotations, such as descriptions, are dropped, as they
   * would swamp a rule's file.
   */
  public static Label of(String[] fields, List<String> columns, boolean singleCalls) {
    Map<String, String> annotations = new LinkedHashMap<>();
    for (int j = 0; j < columns.size(); j++) {
      String column = columns.get(j);
      String text = fields[j + 1];
      boolean allele = column.equals(COUNTED) || column.equals(OTHER);
      if (!text.isEmpty() && (allele || text.length() <= LONGEST_ANNOTATION)) {
        annotations.put(column, text);
      }
    }
    if (singleCalls) {
      annotations.put(HAPLOID, Haploid.SINGLE.spelling());
    }
    return new Label(fields[0], annotations);
  }

  /** A name without the version of its Ensembl or RefSeq id. */
  public static String unversioned(String name) {
    return name.indexOf('.') < 0 ? name : VERSIONED.matcher(name).replaceFirst("$1");
  }

  /**
   * What the usual spellings of a name have in common: it has no version, and one spelling of a
   * chromosome.
   */
  public static String key(String name) {
    Matcher chromosome =
        name.indexOf(':') < 0 && name.indexOf('_') < 0 ? null : CHROMOSOME.matcher(name);
    if (chromosome == null || !chromosome.find()) {
      return unversioned(name);
    }
    String code = chromosome.group(1).toUpperCase(Locale.ROOT);
    return CHROMOSOME_CODES.getOrDefault(code, code) + name.substring(chromosome.end());
  }

  /**
   * Lists the names it may have elsewhere. A variant with no id is named by its alleles, in an
   * order that another file may reverse.
   */
  public List<String> names() {
    String counted = annotations.getOrDefault(COUNTED, "");
    String other = annotations.getOrDefault(OTHER, "");
    String ending = ":" + other + ":" + counted;
    if (!name.endsWith(ending) || counted.equals(other)) {
      return List.of(name);
    }
    String locus = name.substring(0, name.length() - ending.length());
    return List.of(name, locus + ":" + counted + ":" + other);
  }

  /**
   * Compares another row's alleles with these. One may be unnamed, as in a .raw file or where a
   * cohort has no copy of it.
   */
  public Counting countingOf(Label row) {
    if (isVariant() != row.isVariant()) {
      return Counting.UNKNOWN;
    }
    if (!isVariant() || agree(row.allele(COUNTED), row.allele(OTHER))) {
      return Counting.SAME;
    }
    return agree(row.allele(OTHER), row.allele(COUNTED))
        ? Counting.REVERSED
        : Counting.OTHER_ALLELES;
  }

  /**
   * Whether reversed alleles might as well be the other strand's, or a deletion for an insertion.
   */
  public boolean readsBothWays() {
    String counted = allele(COUNTED);
    String other = allele(OTHER);
    return !other.isEmpty()
        && (counted.length() != other.length()
            || List.of("AT", "TA", "CG", "GC").contains(counted + other));
  }

  /** Whether it has haploid calls that count 0 or 1, where others count up to 2. */
  public boolean hasSingleCalls() {
    return annotations.containsKey(HAPLOID);
  }

  private boolean isVariant() {
    return annotations.containsKey(COUNTED) || annotations.containsKey(OTHER);
  }

  /**
   * Two labels agree where one allele is the same in both, and the other is too or is unnamed in
   * one.
   */
  private boolean agree(String counted, String other) {
    return (same(allele(COUNTED), counted) && compatible(allele(OTHER), other))
        || (same(allele(OTHER), other) && compatible(allele(COUNTED), counted));
  }

  private static boolean same(String one, String another) {
    return !one.isEmpty() && one.equals(another);
  }

  private static boolean compatible(String one, String another) {
    return one.isEmpty() || another.isEmpty() || one.equals(another);
  }

  /** The allele in the column {@link #COUNTED} or {@link #OTHER}; empty where none is named. */
  public String allele(String column) {
    return annotations.getOrDefault(column, "").toUpperCase(Locale.ROOT);
  }
}
