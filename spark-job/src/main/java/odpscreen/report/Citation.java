package odpscreen.report;

/** A work that the methods paragraph may cite. */
enum Citation {
  SUGASAWA(
      "Sugasawa S, Noma H (2021). Efficient screening of predictive biomarkers for individual treatment selection. Biometrics 77(1), 249–257. doi:10.1111/biom.13279."),
  CHEN(
      "Chen S, Tian L, Cai T, Yu M (2017). A general statistical framework for subgroup identification and comparative treatment scoring. Biometrics 73, 1199–1209."),
  STOREY(
      "Storey JD (2007). The optimal discovery procedure: a new approach to simultaneous significance testing. Journal of the Royal Statistical Society B 69, 347–368."),
  BENJAMINI(
      "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate: a practical and powerful approach to multiple testing. Journal of the Royal Statistical Society B 57, 289–300."),
  GENOVESE(
      "Genovese CR, Roeder K, Wasserman L (2006). False discovery control with p-value weighting. Biometrika 93, 509–524."),
  TIBSHIRANI(
      "Tibshirani R (1996). Regression shrinkage and selection via the lasso. Journal of the Royal Statistical Society B 58, 267–288."),
  Q_VALUES(
      "Storey JD, Tibshirani R (2003). Statistical significance for genomewide studies. Proceedings of the National Academy of Sciences 100, 9440–9445.");

  private final String reference;

  Citation(String reference) {
    this.reference = reference;
  }

  String reference() {
    return reference;
  }
}
