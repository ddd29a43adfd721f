package odpscreen.base.choice;

/** What a haploid genotype call counts. */
public enum Haploid implements Choice {
  /** 0 or 1, as written. */
  SINGLE,
  /** 0 or 2, as PLINK has it. */
  DIPLOID
}
