package odpscreen.base.option;

/** The gene sets that a screen tests beside the single biomarkers. */
public final class GeneSetOptions {
  public static final OptionGroup GROUP = new OptionGroup("gene sets");

  public static final Option<String> GENE_SETS =
      GROUP.add(
          Option.of(
              "gene-sets",
              ValueType.text("PATH"),
              "Test these gene sets too: a GMT file, or a table of set and gene."));

  public static final Option<String> GENE_COLUMN =
      GROUP.add(
          Option.of(
                  "gene-column",
                  ValueType.text("COLUMN"),
                  "The annotation column that holds the names of the sets' genes, or of the candidates. Default: the biomarker's name, or the annotation that matches most.")
              .needs(
                  options ->
                      options.isChanged(GENE_SETS) || CandidateOptions.hasCandidates(options),
                  "--gene-sets or --candidates"));

  private GeneSetOptions() {}
}
