package odpscreen.base.numeric;

/**
 * Computes a·b + c, fused only if the processor has the instruction. Without it, {@link Math#fma}
 * is a thousand times slower.
 */
public final class Fma {
  public static final boolean IN_HARDWARE = VmFlags.isOn("UseFMA");

  private Fma() {}

  public static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }
}
