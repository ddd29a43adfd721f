package odpscreen.io.text;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What well-known column names say about their columns, in any case and punctuation. */
public final class ColumnNames {
  private static final Pattern BIOMARKER =
      Pattern.compile(
          "id|idref|name|(gene|probe|probeset|feature|marker|biomarker|snp|variant|transcript|protein|target|cpg|ilmn)s?(id|name|symbol)?s?"
              + "|(hugo|hgnc)?symbol|rsid|ensembl(gene)?(id)?|compositeelementref");
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "entrez(gene)?(id)?|(ncbi|hgnc)(gene)?id|locus(link)?id|gid|chr|chrom|chromosome(name)?|seqnames?|pos|position|bp|cm|mapinfo"
              + "|(chrom|gene|tx)?(start|end|stop)(pos|position)?|strand|(gene|effective|transcript)?length|width|cytoband|genomiccoordinate"
              + "|description|annotation|alleles?|accession|refseq|gweight|maf|gc(content)?|peptides|reverse|decoy|(potential)?contaminant|onlyidentifiedbysite|codeclass");
  private static final Pattern PERSON =
      Pattern.compile(
          "(bcr)?(patient|subject|participant|individual|donor|case)(id|identifier|barcode|number|no|code)|patient|subject|participant|individual|donor|u?subjid|pat(id|no)|ptid");
  private static final Pattern SAMPLE =
      Pattern.compile(
          "id|iid|pid|sample|(bcr)?sample(id|name|barcode)|barcode|(geo)?accession|case");
  private static final Pattern ENDS_IN_ID = Pattern.compile("(?s).*([^A-Za-z](?i:id)|[a-z]I[Dd])");
  private static final Pattern CLINICAL =
      Pattern.compile(
          "age|sex|gender|bmi|stage|grade|arm|treat|treated|treatment|trt|therapy|group|response|responder|outcome|pcr|time|event|status"
              + "|death|dead|relapse|recurrence|censored|(os|pfs|dfs|rfs|survival|followup)(time|event|status|months|days|years)?|(efs|dss)(time|event|status|months|days|years)|propensity|fold|batch");

  private ColumnNames() {}

  /** A name in lower case, with only its letters and digits. */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    name.chars()
        .filter(Character::isLetterOrDigit)
        .forEach(c -> plain.append(Character.toLowerCase((char) c)));
    return plain.toString();
  }

  /** Whether a column of this name holds the biomarkers' names. */
  public static boolean namesBiomarker(String name) {
    return BIOMARKER.matcher(plain(name)).matches();
  }

  /** Whether a column of this name describes biomarkers, even if it holds numbers. */
  public static boolean isAnnotation(String name) {
    return namesBiomarker(name) || ANNOTATION.matcher(plain(name)).matches();
  }

  /** Whether a column of this name holds the ids of people, as against their samples. */
  public static boolean namesPerson(String name) {
    return PERSON.matcher(plain(name)).matches();
  }

  /** Whether a column of this name holds the ids of people or samples. */
  public static boolean isId(String name) {
    return namesPerson(name)
        || SAMPLE.matcher(plain(name)).matches()
        || ENDS_IN_ID.matcher(name).matches();
  }

  /** Whether a column of this name holds clinical data, even if they are numbers. */
  public static boolean isClinical(String name) {
    return CLINICAL.matcher(plain(name)).matches();
  }

  /** Whether a flag's list holds a name, in any letter case. */
  public static boolean isAmong(String name, Collection<String> listed) {
    return listed.stream().anyMatch(other -> other.strip().equalsIgnoreCase(name));
  }

  /** Whether cells count rows, from 0 or from 1. */
  public static boolean countsRows(List<String> cells) {
    int first = !cells.isEmpty() && cells.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(row -> cells.get(row).equals(Integer.toString(first + row)));
  }
}
