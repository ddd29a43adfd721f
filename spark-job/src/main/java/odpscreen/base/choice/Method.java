package odpscreen.base.choice;

/** A way to rank and select. T and S are the standard tests, computed only for comparison. */
public enum Method implements Choice {
  ODP_P("ODP-P"),
  ODP_N("ODP-N"),
  CALIBRATED("calibrated"),
  T("T test"),
  S("S test");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  /** Its name in a sentence or a legend. */
  public String title() {
    return title;
  }
}
