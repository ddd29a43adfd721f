package odpscreen.base.choice;

/** What is done to each biomarker's values before they are standardised. */
public enum Transform implements Choice {
  NONE,
  /** log2(x + 1). */
  LOG2,
  /** log2(x), for values above 0. */
  LOG2_EXACT,
  /** log2((count + 0.5) / (total + 1) * 10^6), done as the matrix is read: it needs the totals. */
  LOG_CPM,
  /** The normal quantile of (rank - 1/2) / n, ties taking their mean rank. */
  RANK_NORMAL
}
