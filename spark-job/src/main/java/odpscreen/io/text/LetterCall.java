package odpscreen.io.text;

import java.util.regex.Pattern;

/**
 * A genotype that is written as its two alleles, such as CA, C/A, or Illumina's AB and DI. Which
 * allele is the rarer shows only once all samples are read, so until then a call travels as a
 * number that no measurement has.
 */
public final class LetterCall {
  private static final Pattern CALL =
      Pattern.compile("[ACGT][/|: _]?[ACGT]|[AB][/|: _]?[AB]|[DI][/|: _]?[DI]");
  private static final Pattern NO_CALL =
      Pattern.compile("(?i)[-0N.?][/|: _]?[-0N.?]|[-?N]|-+|NC|no ?call|undetermined");
  private static final double FIRST_CODE = 0x1p50;
  private static final int LETTERS = 128;

  private LetterCall() {}

  public static boolean isCall(String cell) {
    return CALL.matcher(cell).matches();
  }

  public static boolean isNoCall(String cell) {
    return NO_CALL.matcher(cell).matches();
  }

  static double code(String call) {
    return FIRST_CODE + LETTERS * call.charAt(0) + call.charAt(call.length() - 1);
  }

  public static boolean isCode(double value) {
    return value >= FIRST_CODE && value < FIRST_CODE + LETTERS * LETTERS;
  }

  /** The two alleles of a code. */
  public static char[] alleles(double code) {
    int both = (int) (code - FIRST_CODE);
    return new char[] {(char) (both / LETTERS), (char) (both % LETTERS)};
  }
}
