package odpscreen.io.clinical;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The spellings of yes and no that need no flag to say which is which. */
public enum Coding {
  /**
   * Treatments and binary outcomes are 1/0, 1/-1, yes/no, true/false, {@code 1:TEXT}/{@code
   * 0:TEXT}, or REDCap's checked/unchecked.
   */
  YES_NO,
  /** Events are spelled as {@link #YES_NO} is, or as dead/alive and its like. */
  EVENT,
  /** In CDISC's CNSR, 0 is an event, and each positive whole number is a reason for censoring. */
  CENSORING;

  private static final Pattern YES = Pattern.compile("(?i)yes|y|true|t|checked|1:\\D.*");
  private static final Pattern NO = Pattern.compile("(?i)no|n|false|f|unchecked|0:\\D.*");
  private static final String EVENTS =
      "dead|deceased|died|death|event|progress(ed|ion)|relapsed?|recurre(d|nce)(/progressed)?";
  private static final Pattern HAPPENED = Pattern.compile("(?i)" + EVENTS);
  private static final Pattern CENSORED =
      Pattern.compile(
          "(?i)alive|living|censor(ed)?|not? (%1$s)|(disease|%1$s)[- ]?free".formatted(EVENTS));

  /**
   * Chooses the coding of a column of events by its name. Words such as "dead" overrule the name.
   */
  public static Coding ofEvents(String name, List<Level> levels) {
    return name.toLowerCase(Locale.ROOT).contains("cnsr")
            && levels.stream().noneMatch(level -> HAPPENED.matcher(level.name()).matches())
        ? CENSORING
        : EVENT;
  }

  /**
   * Says whether a column is a PLINK phenotype, with 1 for a control, 2 for a case and 0 for
   * missing.
   */
  public static boolean isCaseControl(ClinicalColumn column) {
    if (!column.table().columns().contains("IID") && !isPlink(column.table().columns())) {
      return false;
    }
    List<Double> values = column.overAll().levels().stream().map(Level::number).toList();
    return values.equals(List.of(1.0, 2.0)) || values.equals(List.of(0.0, 1.0, 2.0));
  }

  /** Says whether a table's columns start as those of PLINK's phenotype and covariate files do. */
  public static boolean isPlink(List<String> columns) {
    return String.join("\t", columns.subList(0, Math.min(2, columns.size())))
        .matches("(?is)#?(FID\tIID|IID\t.*)");
  }

  /**
   * Returns the level that means yes, if there is just one and the other, if any, means no. Under
   * {@link #CENSORING}, several may mean no.
   */
  public Optional<Level> positive(List<Level> levels) {
    List<Level> others = levels.stream().filter(level -> !meansYes(level)).toList();
    boolean plain =
        levels.size() - others.size() == 1
            && (others.size() <= 1 || this == CENSORING)
            && others.stream().allMatch(this::meansNo);
    return plain ? levels.stream().filter(this::meansYes).findFirst() : Optional.empty();
  }

  public boolean meansYes(Level level) {
    return switch (this) {
      case YES_NO -> level.number() == 1 || YES.matcher(level.name()).matches();
      case EVENT -> YES_NO.meansYes(level) || HAPPENED.matcher(level.name()).matches();
      case CENSORING -> level.number() == 0 || NO.matcher(level.name()).matches();
    };
  }

  public boolean meansNo(Level level) {
    double number = level.number();
    return switch (this) {
      case YES_NO -> number == 0 || number == -1 || NO.matcher(level.name()).matches();
      case EVENT -> YES_NO.meansNo(level) || CENSORED.matcher(level.name()).matches();
      case CENSORING ->
          (number >= 1 && number % 1 == 0)
              || YES_NO.meansYes(level)
              || CENSORED.matcher(level.name()).matches();
    };
  }
}
