package odpscreen.io.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.io.clinical.Coding;
import odpscreen.io.clinical.DateColumn;
import odpscreen.io.clinical.FixedEnd;
import odpscreen.io.clinical.Level;
import odpscreen.io.clinical.TimeNames;
import odpscreen.io.text.ColumnNames;

/**
 * One way to read a survival outcome from a table's columns.
 *
 * @param ends where follow-up ends: one column of times or dates, or the event's and then the last
 *     contact's
 */
record SurvivalGuess(ColumnSummary event, List<ColumnSummary> ends) {
  private static final Pattern TIME =
      Pattern.compile(
          "(?!.*(birth|age|collection|diagnosis$|timepoint|smok|start))"
              + "(.*(time|months|days|years|weeks|surviv|followup).*|os|pfs|dfs|rfs|efs|tte|aval|t?stop)");
  private static final Pattern EVENT =
      Pattern.compile(
          "(?!.*(adverse|prevent|prior|previous|eventname))(.*(event|dea(d|th)|died|relapse|recur|progress|cnsr|censor|(vital|surv(ival)?|life|followup|patient|last|outcome)status).*|(f|fu)?status\\d?|.*(%1$s)status.*|(%1$s)(ind)?)"
              .formatted(
                  "(?<![a-z]{3})os|pfs|dfs|rfs|dss|efs|mfs|css|ttp|ttf|pfi|dfi|bcr|overallsurvival"));

  /** Words that show a column to be of events, whatever else its name says than "status". */
  private static final Pattern ENDED =
      Pattern.compile(
          "(?i).*(dead|died|death|deceased|alive|living|censor|relaps|recur|progress).*|dod|ned|awd");

  private static final Pattern SURELY_EVENT =
      Pattern.compile(".*(event|vital|dea(d|th)|died|cnsr).*|status|(os|pfs|dfs|rfs|dss|efs).*");
  private static final Pattern SURELY_TIME = Pattern.compile(".*(time|surviv|followup|months).*");
  private static final Pattern ENDING =
      Pattern.compile(".*(event|ending|cause|failure).*|f?status|(os|pfs|dfs|rfs|efs).*");
  private static final Pattern OF_DEATH =
      Pattern.compile(".*(vital|dea(d|th)|died|surviv).*|os.*|status|event|cnsr|censor(ed)?");
  private static final Pattern SAYS_OPPOSITE = Pattern.compile(".*(censor|alive).*");
  private static final Pattern END_DATE = Pattern.compile("adt|.*(event|end|exit|stop).*");

  /** Adds the flags of the likeliest reading, and says whether there is one. */
  static boolean propose(List<ColumnSummary> columns, Proposal proposal) {
    List<ColumnSummary> dates = columns.stream().filter(ColumnSummary::holdsDates).toList();
    List<ColumnSummary> times =
        columns.stream().filter(column -> isTime(column) && !dates.contains(column)).toList();
    Optional<ColumnSummary> start =
        dates.stream()
            .filter(column -> TimeNames.START.fits(column.name()))
            .min(Comparator.comparing(column -> TimeNames.START.rank(column.name())));
    List<ColumnSummary> endDates =
        dates.stream().filter(column -> start.isEmpty() || !column.equals(start.get())).toList();
    List<SurvivalGuess> guesses = new ArrayList<>();
    for (ColumnSummary event : columns.stream().filter(SurvivalGuess::isEvent).toList()) {
      times.forEach(time -> guesses.add(new SurvivalGuess(event, List.of(time))));
      endDates.stream()
          .filter(date -> date.isNamed(END_DATE) || isLastContact(date) || goesWith(date, event))
          .forEach(date -> guesses.add(new SurvivalGuess(event, List.of(date))));
      addPairs(event, times, guesses);
      addPairs(event, endDates, guesses);
    }
    Optional<SurvivalGuess> best =
        guesses.stream()
            .max(
                Comparator.comparing(SurvivalGuess::coversEventsAndCensored)
                    .thenComparing(guess -> !dates.contains(guess.ends.get(0)))
                    .thenComparing(guess -> goesWith(guess.ends.get(0), guess.event))
                    .thenComparing(guess -> guess.event.isNamed(SURELY_EVENT))
                    .thenComparing(SurvivalGuess::isCodedPlainly)
                    .thenComparing(guess -> -guess.ends.size())
                    .thenComparing(guess -> -guess.ends.get(0).missing()));
    best.ifPresent(guess -> guess.addFlags(start, proposal));
    return best.isPresent();
  }

  /**
   * Proposes what it can where no column is an event or a response: a time, with its fixed end or a
   * gap for the event.
   */
  static void proposeWithoutEvent(List<ColumnSummary> columns, Proposal proposal) {
    Optional<ColumnSummary> time =
        columns.stream()
            .filter(
                column ->
                    isTime(column)
                        && !column.holdsDates()
                        && (column.isNamed(SURELY_TIME) || FixedEnd.namesSurvival(column.name())))
            .min(
                Comparator.comparing(
                        (ColumnSummary column) -> FixedEnd.among(column.known()).isEmpty())
                    .thenComparing(column -> !column.isNamed(SURELY_TIME)));
    if (time.isEmpty()) {
      proposal.add("--outcome", Proposal.COLUMN);
      return;
    }
    String name = time.get().name();
    proposal.add("--time", name);
    FixedEnd.among(time.get().known())
        .ifPresentOrElse(
            end -> {
              proposal.add("--censored-at", Words.exact(end.time()));
              proposal.note(
                  "No column says who had an event, and many patients have the longest time in %s. The command takes that for the end of follow-up, and every shorter time for an event: if anybody was lost earlier, name a column of events with --event instead."
                      .formatted(Words.quote(name)));
            },
            () -> {
              proposal.add("--event", Proposal.COLUMN);
              proposal.note(
                  "Column %s looks like a time, but no column has both the name and the values of an event. Name it, or another outcome with --outcome."
                      .formatted(Words.quote(name)));
            });
    time.get().proposeCodes(proposal);
  }

  /** Whether both a column's name and its values are those of an event. */
  static boolean isEvent(ColumnSummary column) {
    List<Level> levels = column.known();
    Coding coding = Coding.ofEvents(column.name(), levels);
    boolean worded = levels.stream().anyMatch(level -> ENDED.matcher(level.name()).matches());
    boolean coded =
        levels.stream()
            .allMatch(
                level ->
                    coding.meansYes(level)
                        || coding.meansNo(level)
                        || level.number() == 2
                        || level.name().matches("(?i)[acde]"));
    return (column.isNamed(EVENT)
            ? worded || coded
            : worded && ColumnNames.plain(column.name()).contains("status"))
        && (levels.size() == 2
            || Coding.isCaseControl(column.column())
            || (levels.size() > 2 && coding.positive(levels).isPresent()));
  }

  /** The column of times that goes with one of several endings, if this one is named like that. */
  static Optional<ColumnSummary> timeOfEndings(ColumnSummary event, List<ColumnSummary> columns) {
    return columns.stream()
        .filter(
            time ->
                event.isNamed(ENDING) && !time.equals(event) && isTime(time) && !time.holdsDates())
        .min(
            Comparator.comparing((ColumnSummary time) -> !goesWith(time, event))
                .thenComparing(time -> !time.isNamed(SURELY_TIME)));
  }

  private static boolean isTime(ColumnSummary column) {
    List<Level> levels = column.known();
    return column.isNamed(TIME)
        && levels.size() > 2
        && levels.stream().allMatch(Level::isNumber)
        && levels.get(levels.size() / 10).number() >= 0;
  }

  private static boolean isLastContact(ColumnSummary column) {
    return TimeNames.LAST_CONTACT.fits(column.name());
  }

  /**
   * Adds guesses with a time that only the patients with an event have, alone and with each column
   * of last contact.
   */
  private static void addPairs(
      ColumnSummary event, List<ColumnSummary> ends, List<SurvivalGuess> guesses) {
    for (ColumnSummary first : ends) {
      SurvivalGuess alone = new SurvivalGuess(event, List.of(first));
      if (!isLastContact(first) && !alone.coversEventsAndCensored() && goesWith(first, event)) {
        guesses.add(alone);
        ends.stream()
            .filter(SurvivalGuess::isLastContact)
            .forEach(last -> guesses.add(new SurvivalGuess(event, List.of(first, last))));
      }
    }
  }

  /**
   * Says whether two names go together, as OS_MONTHS and OS_STATUS do, AVAL and CNSR, or
   * days_to_death and vital_status.
   */
  private static boolean goesWith(ColumnSummary end, ColumnSummary event) {
    String time = ColumnNames.plain(end.name());
    String name = ColumnNames.plain(event.name());
    String stem = name.replaceAll("status|event|flag|ind$|yn$", "");
    if (TimeNames.DEATH.fits(time)) {
      return event.isNamed(OF_DEATH);
    }
    return time.equals("aval")
        ? name.equals("cnsr")
        : (time.regionMatches(0, name, 0, 2) && !time.startsWith("da"))
            || (stem.length() > 3 && time.contains(stem))
            || (name.equals("event") && time.contains(name));
  }

  /** Says whether most patients at each level of the event column have a time. */
  private boolean coversEventsAndCensored() {
    BitSet timed = new BitSet();
    ends.forEach(
        end -> end.known().forEach(level -> IntStream.of(level.rows()).forEach(timed::set)));
    return event.known().stream()
        .allMatch(
            level -> 2 * IntStream.of(level.rows()).filter(timed::get).count() > level.count());
  }

  private boolean isCodedPlainly() {
    List<Level> levels = event.known();
    // In a column "censored", some write 1 for censored and some for the event.
    boolean doubtful = event.isNamed(SAYS_OPPOSITE) && Coding.YES_NO.positive(levels).isPresent();
    return Coding.isCaseControl(event.column())
        || (!doubtful && Coding.ofEvents(event.name(), levels).positive(levels).isPresent());
  }

  private void addFlags(Optional<ColumnSummary> start, Proposal proposal) {
    boolean incomplete = !coversEventsAndCensored();
    if (incomplete && isLastContact(ends.get(0))) {
      proposal.add("--time", Proposal.COLUMN);
    }
    ends.forEach(end -> proposal.add("--time", end.name()));
    if (incomplete) {
      proposal.add("--time", Proposal.COLUMN);
      proposal.note(
          "Column %s has a time for the patients of only one value of %s. The others need theirs from a second --time."
              .formatted(Words.quote(ends.get(0).name()), Words.quote(event.name())));
    }
    if (ends.get(0).holdsDates()) {
      addStart(start, proposal);
    }
    proposal.add("--event", event.name());
    if (!isCodedPlainly()) {
      proposal.add("--event-value", Proposal.VALUE);
      proposal.note(
          "Nothing shows which of %s in column %s marks an event."
              .formatted(Words.some(Level.names(event.known()), 2), Words.quote(event.name())));
    }
    ends.forEach(end -> end.proposeCodes(proposal));
    event.proposeCodes(proposal);
  }

  private void addStart(Optional<ColumnSummary> start, Proposal proposal) {
    proposal.add("--time-from", start.map(ColumnSummary::name).orElse(Proposal.COLUMN));
    proposal.note(
        "--time-from should be the date of randomisation, or of the choice of treatment.");
    List<ColumnSummary> dates = new ArrayList<>(ends);
    start.ifPresent(dates::add);
    if (dates.stream().anyMatch(column -> DateColumn.isUnsettled(column.column()))) {
      proposal.add("--date-order", Proposal.VALUE);
      proposal.note(
          "The dates don't show whether day or month comes first: --date-order is dmy or mdy.");
    }
  }
}
