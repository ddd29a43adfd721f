package odpscreen.base.text;

import java.util.regex.Pattern;

/**
 * Knows the names that trial tables give to what is recorded after treatment began. A pathway such
 * as "response to estrogen" uses the same words, so a name counts only if it has no others, or has
 * a code or a visit in it.
 */
public final class LaterNames {
  private static final int LONGEST = 60;

  private static final String OUTCOME =
      "os|pfs|dfs|rfs|dmfs|drfs|orr|bor|pcr|recist|surv(ival)?|respon(se|ded|ders?)|benefit|progress(ion|ed|or)|relapsed?|recur(rence|red)?|remission"
          + "|death|dead|died|deceased|alive|vital|mortality|censor(ed|ing)?|outcome|endpoint|event|shrinkage|nadir|followup|futime|fustat|toxicit(y|ies)|adverse|crossover|discontinu(ed|ation)|dropout|withdrawn|adherence|compliance"
          + "|(trt|treatment|therapy|exposure)(dur(ation)?[dwmy]?|edy|days|cycles)|(duration|days|weeks|months|time)(on|of)(trt|treatment|therapy|study|drug)|offtrt|trt[se]dt|eos(dy|dt|stt)|(hospital|icu|ventilator)(days|stay)|lengthofstay|ae(grade|count)|ctdna(clearance|response)|(n|num|number|total)(of)?(cycles|doses)|cycles(received|completed)"
          + "|cum(ulative)?dose|dose(intensity|reduc(ed|tions?))|avgdd|aval|dth(fl|dy)|(tumou?r|target|lesion|sld|best|percent|pct)change";

  /**
   * Each is also a gene's symbol or a common word, and so counts only beside another of these
   * words.
   */
  private static final String DOUBTFUL = "efs|dss|ttp|ttf|dor|dcr|pfi|dfi|sae|teae|irae";

  private static final String FILLER =
      "time|days?|weeks?|wk|months?|years?|mos|status|stat|flag|ind|code|yn|fl|to|of|at|ir|inv|bicr|irc|best|overall|objective|clinical|durable|confirmed|complete|partial|pathologic(al)?|extreme|early"
          + "|tumou?r|disease|distant|free|specific|percent|pct|max|non|any|duration|depth|last|grade|events|binary|num|treatment|therapy|hospital|icu";

  private static final Pattern OF_TRIAL_WORDS =
      Pattern.compile(
          "(?:%3$s|\\d)*(?:%1$s|(?:%2$s)(?=[a-z]))(?:%1$s|%2$s|%3$s|\\d)*"
              .formatted(OUTCOME, DOUBTFUL, FILLER));

  /**
   * CDISC's codes, a change from baseline, or a visit after the first. It sees words with single
   * spaces between.
   */
  private static final Pattern MARKED =
      Pattern.compile(
          "cnsr|\\b(p?chg|eot)\\b|. cfb$|change from|\\b(post|on|after|end of) ?(treatment|trt|tx|rx|therapy|dose|baseline)\\b|. post$|^post (?!menop|trans|synap|op|surg)\\w+$"
              + "|(?<!number|cn|cell|codon|acid|protein) (change|(week|wk|month) ?0*[1-9]\\d*|(day|visit|cycle) ?0*([2-9]|[1-9]\\d+)|c[2-9]d\\d+)$|^(week|wk) ?0*[1-9]\\d* \\w+$");

  private static final Pattern EARLIER =
      Pattern.compile("\\b(prior|previous|history|pre|before|predicted|risk|score|signature)\\b");

  private LaterNames() {}

  public static boolean fits(String name) {
    if (name.length() > LONGEST || isCode(name)) {
      return false;
    }
    String words = words(name);
    boolean mayBeMarked = words.contains(" ") || words.contains("cnsr") || words.endsWith("chg");
    return (OF_TRIAL_WORDS.matcher(words.replace(" ", "")).matches()
            || (mayBeMarked && MARKED.matcher(words).find()))
        && !EARLIER.matcher(words).find();
  }

  /**
   * Whether it is like the gene OS9 or the probe 1007_s_at, as most names are, which need no closer
   * look.
   */
  private static boolean isCode(String name) {
    int letters = 0;
    int mostLetters = 0;
    boolean symbol = true;
    boolean numbered = false;
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      letters = Character.isLetter(c) ? letters + 1 : 0;
      mostLetters = Math.max(mostLetters, letters);
      numbered |= Character.isDigit(c);
      symbol &= Character.isUpperCase(c) || Character.isDigit(c);
    }
    return numbered
        && (symbol
            ? !name.startsWith("PFS")
            : mostLetters <= 2 && !name.contains("OS") && !name.contains("wk"));
  }

  /**
   * The name's words in lower case, with single spaces between. A capital after a small letter
   * starts one.
   */
  private static String words(String name) {
    StringBuilder words = new StringBuilder();
    char before = ' ';
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        boolean starts =
            !Character.isLetterOrDigit(before)
                || (Character.isLowerCase(before) && Character.isUpperCase(c));
        words.append(starts && !words.isEmpty() ? " " : "").append(Character.toLowerCase(c));
      }
      before = c;
    }
    return words.toString();
  }
}
