/**
 * Reads genotypes as allele counts: VCF, and PLINK's .bed, .raw and .traw.
 *
 * <p>Each format is a class named after it. {@link VariantText} reads those with a variant on each
 * line, through the cursors {@link VcfLines} and {@link PlinkRows}. {@link BedRanges} copies a
 * .bed's calls into tiles without unpacking them. {@link Variants} labels a variant, and {@link
 * Pedigree} holds PLINK's samples.
 *
 * <p>It may use {@code io.format}, {@code io.format.layout} and what those may use.
 */
package odpscreen.io.format.genotype;
