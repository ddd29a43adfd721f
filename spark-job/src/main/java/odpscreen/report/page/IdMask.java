package odpscreen.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * Takes patient ids out of free text. An id such as 7 or Smith could be any count or word, so it is
 * recognised only in quotes, where our messages put it; one such as P007 is recognised anywhere.
 */
final class IdMask {
  private static final String MASK = "[patient]";

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final int LONGEST_ID_IN_WORDS = 12;
  private static final int DISTINCTIVE_DIGITS = 5;

  private static final String ID_LIST_FLAG = InputOptions.EXCLUDE_SAMPLES.flag();
  private static final String ID_LIST_OPTION = InputOptions.EXCLUDE_SAMPLES.recordName();

  /** A cure that lists samples, which is always the end of its message. */
  private static final Pattern ID_LIST =
      Pattern.compile("(?s)(with " + ID_LIST_FLAG + "[ =]).*\\.$");

  private final Set<String> keys = new HashSet<>();
  private final Set<String> columns;

  /**
   * Masks these ids. {@code columns} are the model's clinical columns, which are never taken for
   * ids.
   */
  IdMask(Stream<String> ids, Set<String> columns) {
    ids.map(IdMask::key).filter(key -> !key.isEmpty()).forEach(keys::add);
    this.columns = columns;
  }

  /** Masks the ids of a cohort's patients, if there is a cohort, and some further ids. */
  static IdMask of(@Nullable Cohort cohort, RunRecord run, List<String> others) {
    Options options = run.options();
    Set<String> columns = new HashSet<>(options.get(CohortOptions.COVARIATES));
    columns.addAll(options.get(CohortOptions.ADJUST));
    List<String> ids = new ArrayList<>(options.get(InputOptions.EXCLUDE_SAMPLES));
    ids.addAll(others);
    // The matrix may spell its samples in another way than the clinical table.
    run.diagnostics().stream()
        .filter(warning -> warning.code().about() == DiagnosticCode.About.SAMPLES)
        .forEach(warning -> ids.addAll(warning.subjects()));
    if (cohort != null) {
      Cohort.Names names = cohort.names();
      Collections.addAll(columns, names.treatment(), names.outcome(), names.time());
      cohort.analysed().forEach(patient -> ids.add(patient.id()));
      cohort.excluded().forEach(patient -> ids.add(patient.id()));
    }
    return new IdMask(ids.stream(), columns);
  }

  /**
   * Masks a warning. If it quotes one id, its other quotes may be respellings of it and are masked
   * too. A warning that quotes a column of the model is about that column's levels, such as "1",
   * and not about patients.
   */
  String warning(String text) {
    List<String> quotes = QUOTED.matcher(text).results().map(quote -> quote.group(1)).toList();
    Matcher list = ID_LIST.matcher(text);
    boolean aboutPatients =
        list.find()
            || (quotes.stream().noneMatch(columns::contains)
                && quotes.stream().anyMatch(quote -> keys.contains(key(quote))));
    return plain(
        aboutPatients
            ? QUOTED.matcher(list.replaceFirst("$1" + MASK + ".")).replaceAll(MASK)
            : text);
  }

  List<String> arguments(List<String> arguments) {
    List<String> shown = new ArrayList<>();
    String before = "";
    for (String argument : arguments) {
      if (argument.startsWith(ID_LIST_FLAG + "=")) {
        shown.add(ID_LIST_FLAG + "=" + MASK);
      } else {
        shown.add(before.equals(ID_LIST_FLAG) ? MASK : plain(argument));
      }
      before = argument;
    }
    return shown;
  }

  String option(String name, Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(item -> option(name, item)).collect(Collectors.joining(", "));
    }
    if (name.equals(ID_LIST_OPTION)) {
      return MASK;
    }
    return plain(String.valueOf(value));
  }

  /** Masks the longest runs of whole words that spell an id, as in a path or an argument. */
  String plain(String text) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    StringBuilder shown = new StringBuilder();
    int end = 0;
    for (int first = 0; first < words.size(); first++) {
      int start = words.get(first).start();
      int last = Math.min(words.size(), first + LONGEST_ID_IN_WORDS) - 1;
      for (; last >= first && start >= end; last--) {
        if (isDistinctiveId(text.substring(start, words.get(last).end()))) {
          shown.append(text, end, start).append(MASK);
          end = words.get(last).end();
        }
      }
    }
    return shown.append(text, end, text.length()).toString();
  }

  private boolean isDistinctiveId(String text) {
    String key = key(text);
    if (!keys.contains(key) || columns.contains(text)) {
      return false;
    }
    long digits = key.chars().filter(Character::isDigit).count();
    boolean isCount = digits == key.length() && text.matches("[\\d,. ]*[,. ][\\d,. ]*");
    return digits > 0 && !isCount && (digits < key.length() || digits >= DISTINCTIVE_DIGITS);
  }

  /**
   * Reduces an id to what its usual respellings have in common: its letters and digits, in lower
   * case.
   */
  private static String key(String id) {
    StringBuilder key = new StringBuilder(id.length());
    for (int i = 0; i < id.length(); i++) {
      if (Character.isLetterOrDigit(id.charAt(i))) {
        key.append(Character.toLowerCase(id.charAt(i)));
      }
    }
    return key.toString();
  }
}
