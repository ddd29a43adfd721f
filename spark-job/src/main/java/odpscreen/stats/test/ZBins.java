package odpscreen.stats.test;

/** 320 bins of width 0.05 on [−8, 8], the outer ones taking the rest. */
public final class ZBins {
  public static final int COUNT = 320;

  private ZBins() {}

  /** A value on an edge, as many are at ±1.9, goes away from 0, so that both signs fare alike. */
  public static int of(double z) {
    int fromCentre = Math.min(COUNT / 2 - 1, (int) (Math.abs(z) * 20));
    return z < 0 ? COUNT / 2 - 1 - fromCentre : COUNT / 2 + fromCentre;
  }

  public static double midpoint(int bin) {
    return -8 + (bin + 0.5) / 20;
  }
}
