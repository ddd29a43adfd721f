package odpscreen.stats.kernel;

/**
 * The Padé approximant of degree 9, in powers of δ². With odd taken times δ, exp δ = (even + odd) /
 * (even − odd), and tanh(δ / 2) = odd / even. The API's own exp changes its last bits once
 * compiled, so it is not used.
 */
final class Pade {
  static final double EVEN_0 = 17643225600.0;
  static final double EVEN_1 = 2075673600.0;
  static final double EVEN_2 = 30270240.0;
  static final double EVEN_3 = 110880.0;
  static final double EVEN_4 = 90.0;
  static final double ODD_0 = 8821612800.0;
  static final double ODD_1 = 302702400.0;
  static final double ODD_2 = 2162160.0;
  static final double ODD_3 = 3960.0;

  private Pade() {}
}
