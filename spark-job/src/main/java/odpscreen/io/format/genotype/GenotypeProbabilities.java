package odpscreen.io.format.genotype;

/** Turns the genotype probabilities of VCF's GP field into a dosage. */
final class GenotypeProbabilities {
  /** Probabilities are written rounded, so their sum may pass 1 by a little. */
  private static final double GREATEST_SUM = 1.1;

  private GenotypeProbabilities() {}

  /**
   * The expected number of counted alleles, or NaN where all probabilities are 0. Up to VCF 4.2
   * they may be phred-scaled, which their sum shows.
   *
   * @param values one for each allele if the call is haploid; else for 0/0, 0/1, 1/1, 0/2 and so on
   * @param counted for each allele, whether it counts
   */
  static double expectedCopies(double[] values, int size, boolean[] counted) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i];
    }
    boolean phred = sum > GREATEST_SUM;
    boolean haploid = size == counted.length;
    double total = 0;
    double copies = 0;
    int at = 0;
    for (int second = 0; second < counted.length; second++) {
      for (int first = 0; first <= (haploid ? 0 : second); first++) {
        double probability = phred ? Math.pow(10, -values[at] / 10) : values[at];
        total += probability;
        copies += probability * ((counted[first] ? 1 : 0) + (counted[second] ? 1 : 0));
        at++;
      }
    }
    return copies / total;
  }
}
