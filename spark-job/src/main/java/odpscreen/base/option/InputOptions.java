package odpscreen.base.option;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.choice.BelowLimit;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.choice.DecimalMark;
import odpscreen.base.choice.Haploid;
import odpscreen.base.choice.MissingCalls;
import odpscreen.base.choice.RepeatedSamples;

/** Where a study's files are and how to read them. What has no value is found out. */
public final class InputOptions {
  public static final OptionGroup GROUP = new OptionGroup("input");

  public static final Option<String> BIOMARKERS =
      GROUP.add(
          Option.of(
              "biomarkers",
              ValueType.text("PATH"),
              "The matrix: a file, a directory or a glob, on any Hadoop file system."));

  public static final Option<List<String>> CLINICAL =
      GROUP.add(
          Option.of(
              "clinical",
              ValueType.repeated("PATH"),
              "A row a patient, as text, .xlsx, Parquet or a SAS file. Repeat it to join tables. Not needed where the biomarker file holds the clinical columns."));

  public static final Option<String> ID =
      GROUP.add(
          Option.of(
              "id",
              ValueType.text("COLUMN"),
              "The patient id. Default: the column that matches the matrix's patients."));

  public static final Option<String> PATIENT =
      GROUP.add(
          Option.of(
                  "patient",
                  ValueType.text("COLUMN"),
                  "The person, where the id names a sample; --repeated-samples then applies. Default: a column named like patient_id, if there is one.")
              .namesColumns());

  public static final Option<List<String>> WHERE =
      GROUP.add(
          Option.of(
                  "where",
                  ValueType.repeated("COLUMN=VALUE"),
                  "Keep only these clinical rows. Repeat it: one column's values mean any, and different columns mean all. In a value, * stands for any text.")
              .check(InputOptions::areConditions, "must be COLUMN=VALUE")
              .namesColumns(
                  conditions -> conditions.stream().map(one -> one.split("=", 2)[0]).toList()));

  public static final Option<List<String>> CLINICAL_MISSING =
      GROUP.add(
          Option.of(
              "clinical-missing",
              ValueType.list("CODE"),
              "Further codes for missing in the clinical data, such as -999; COLUMN=CODE holds for one column."));

  public static final Option<List<String>> NOT_MISSING =
      GROUP.add(
          Option.of(
              "not-missing",
              ValueType.list("VALUE"),
              "Clinical values that are real levels, such as NA for North America; COLUMN=VALUE holds for one column."));

  public static final Option<String> ANNOTATION =
      GROUP.add(
          Option.of(
              "annotation",
              ValueType.text("PATH"),
              "A table whose columns, such as gene symbols, are joined to the result by biomarker id."));

  public static final Option<String> INPUT_FORMAT =
      GROUP.add(
          Option.of(
              "input-format",
              ValueType.text("NAME"),
              "The matrix's format. Default: by its content."));

  public static final Option<String> SHEET =
      GROUP.add(Option.of("sheet", ValueType.text("NAME"), "The sheet of a clinical workbook."));

  public static final Option<String> BIOMARKER_SHEET =
      GROUP.add(
          Option.of(
              "biomarker-sheet",
              ValueType.text("NAME"),
              "The sheet of a workbook that holds the matrix."));

  public static final Option<String> PATIENT_IDS =
      GROUP.add(
          Option.of(
              "patient-ids",
              ValueType.text("PATH"),
              "For Parquet with an array column: its patients, one a line, in its order."));

  public static final Option<List<String>> ANNOTATION_COLUMNS =
      GROUP.add(
          Option.of(
              "annotation-columns",
              ValueType.list("COLUMN"),
              "Matrix columns that hold numbers but are no patients."));

  public static final Option<List<String>> CLINICAL_COLUMNS =
      GROUP.add(
          Option.of(
              "clinical-columns",
              ValueType.list("COLUMN"),
              "With a row a patient: columns that hold numbers but are no biomarkers."));

  public static final Option<List<String>> LONG_COLUMNS =
      GROUP.add(
          Option.of(
                  "long-columns",
                  ValueType.list("COLUMN"),
                  "For a table with a row a measurement: its columns of biomarker, patient and value. Default: by their names.")
              .check(
                  names -> names.isEmpty() || names.size() == 3,
                  "must name three columns: biomarker, patient and value"));

  public static final Option<List<String>> BIOMARKER_WHERE =
      GROUP.add(
          Option.of(
                  "biomarker-where",
                  ValueType.repeated("COLUMN=VALUE"),
                  "As --where, for the rows of a table with a row a measurement or a mutation.")
              .check(InputOptions::areConditions, "must be COLUMN=VALUE"));

  public static final Option<String> NAME_COLUMN =
      GROUP.add(
          Option.of(
              "name-column",
              ValueType.text("COLUMN"),
              "The matrix column that names the biomarkers. Default: the first, unless it plainly holds something else."));

  public static final Option<String> MEASURE_SUFFIX =
      GROUP.add(
          Option.of(
                  "measure-suffix",
                  ValueType.text("TEXT"),
                  "Where each sample has several columns, such as S1_count and S1_tpm: how those to read end, or else start.")
              .check(text -> !text.isBlank(), "must not be empty"));

  public static final Option<List<String>> BIOMARKER_LEVELS =
      GROUP.add(
          Option.of(
                  "biomarker-levels",
                  ValueType.list("WORD"),
                  "Words in the matrix, such as Wild-type,Mutant, to read as 0, 1 and so on in this order.")
              .check(
                  InputOptions::areLevels,
                  "must name different words, none of them NA; a number may stand only for itself, counted from 0"));

  public static final Option<List<String>> EXCLUDE_BIOMARKERS =
      GROUP.add(
          Option.of(
              "exclude-biomarkers",
              ValueType.list("NAME"),
              "Biomarkers to leave out of all tests, totals and components; * stands for any text."));

  public static final Option<List<String>> BIOMARKER_MISSING =
      GROUP.add(
          Option.of(
              "biomarker-missing",
              ValueType.list("CODE"),
              "Further codes for a missing value in the matrix, such as -999 or 0."));

  public static final Option<BiomarkerBlank> BIOMARKER_BLANK =
      GROUP.add(
          Option.of(
              "biomarker-blank",
              ValueType.choice(BiomarkerBlank.values()),
              "What a missing value of the matrix means: unknown; absent or wild type, so 0; or below detection, so half that biomarker's least value. It is filled in before any transform. Default: missing."));

  public static final Option<String> GENE_PANELS =
      GROUP.add(
          Option.of(
              "gene-panels",
              ValueType.text("PATH"),
              "A table with the columns panel and gene. A gene that a patient's panel lacks is missing, and not wild type."));

  public static final Option<String> PANEL_COLUMN =
      GROUP.add(
          Option.of(
                  "panel-column",
                  ValueType.text("COLUMN"),
                  "With --gene-panels, the clinical column that has each patient's panel.")
              .namesColumns());

  public static final Option<Haploid> HAPLOID =
      GROUP.add(
          Option.of(
              "haploid",
              ValueType.choice(Haploid.values()),
              "Whether a haploid call in a VCF counts 0 or 1, or 0 or 2. Default: single, with a warning."));

  public static final Option<MissingCalls> MISSING_CALLS =
      GROUP.add(
          Option.of(
              "missing-calls",
              ValueType.choice(MissingCalls.values()),
              "What ./. means in a VCF; reference is for one that was merged from single samples. Default: missing."));

  public static final Option<List<String>> EXCLUDE_SAMPLES =
      GROUP.add(
          Option.of(
              "exclude-samples",
              ValueType.list("ID"),
              "Samples to leave out, as the matrix spells them."));

  public static final Option<RepeatedSamples> REPEATED_SAMPLES =
      GROUP.add(
          Option.of(
                  "repeated-samples",
                  ValueType.choice(RepeatedSamples.values()),
                  "For a patient with several samples: stop, use the first, or leave the patient out.")
              .byDefault(RepeatedSamples.REFUSE));

  public static final Option<BelowLimit> BELOW_LIMIT =
      GROUP.add(
          Option.of(
              "below-limit",
              ValueType.choice(BelowLimit.values()),
              "How to read a value such as <6.5: as the limit, half of it, or missing. A bare <LOD is then missing."));

  public static final Option<DecimalMark> DECIMAL_MARK =
      GROUP.add(
          Option.of(
              "decimal-mark",
              ValueType.choice(DecimalMark.values()),
              "Settles numbers such as 1,234 that could be read both ways."));

  public static final Option<String> ENCODING =
      GROUP.add(
          Option.of(
              "encoding",
              ValueType.text("NAME"),
              "The code page of text that is not Unicode. Default: windows-1252."));

  private InputOptions() {}

  private static boolean areConditions(List<String> conditions) {
    return conditions.stream().allMatch(one -> one.indexOf('=') > 0);
  }

  /** The readers take numbers and NA as they stand, before they look for a level. */
  private static boolean areLevels(List<String> levels) {
    List<String> words =
        levels.stream().map(level -> level.strip().toLowerCase(Locale.ROOT)).toList();
    return Set.copyOf(words).size() == words.size()
        && IntStream.range(0, words.size())
            .allMatch(
                place ->
                    words.get(place).equals(Integer.toString(place))
                        || !words.get(place).matches("na|([-+]?\\.?\\d[\\d.]*)?"));
  }
}
