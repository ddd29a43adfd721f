/**
 * Reads the analysis's variables from a clinical table: arms, outcome, covariates and strata.
 *
 * <p>The entry point is {@link CohortBuilder}. It sees any file as a {@link ClinicalTable}, and
 * reads a {@link ClinicalColumn} as numbers or as {@link Level}s. {@link MissingValues}, {@link
 * Coding}, {@link Measurements} and {@link FollowUp} know how studies write missing values, yes and
 * no, assay limits and dates. An error names the file, the line and the cure.
 *
 * <p>It opens no files. Of {@code io}, it may use only {@code text}.
 */
package odpscreen.io.clinical;
