package odpscreen.base.text;

import odpscreen.error.InputException;

/**
 * The limit on the name of a biomarker, a patient, a column or an arm. It leaves room for a variant
 * that is named by its long alleles.
 */
public final class NameLimit {
  public static final int CHARACTERS = 100_000;

  private NameLimit() {}

  public static void check(String location, String name) {
    if (name.length() > CHARACTERS) {
      throw new InputException(location + ": " + complaint(name));
    }
  }

  /** What is wrong with a name over the limit. */
  public static String complaint(String name) {
    return "the name %s has %s characters; the limit is %s. Shorten it, or look for a missing delimiter or a stray quote."
        .formatted(Words.quote(name), Words.number(name.length()), Words.number(CHARACTERS));
  }
}
