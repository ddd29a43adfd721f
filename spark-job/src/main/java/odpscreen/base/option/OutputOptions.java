package odpscreen.base.option;

import odpscreen.base.choice.TableFormat;

/** Where a command's files go. */
public final class OutputOptions {
  public static final OptionGroup GROUP = new OptionGroup("output");

  public static final Option<String> OUT =
      GROUP.add(
          Option.of(
              "out", ValueType.text("DIR"), "Where the results go, on any Hadoop file system."));

  public static final Option<Boolean> OVERWRITE =
      GROUP.add(Option.of("overwrite", ValueType.SWITCH, "Replace the results that are there."));

  public static final Option<TableFormat> FORMAT =
      GROUP.add(
          Option.of("format", ValueType.choice(TableFormat.values()), "Of the large tables.")
              .byDefault(TableFormat.TSV));

  private OutputOptions() {}
}
