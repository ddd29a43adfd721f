package odpscreen.stats.kernel;

import java.util.Optional;
import odpscreen.base.numeric.Fma;
import odpscreen.base.numeric.VmFlags;

/** Chooses the kernel. The choice changes the speed, and no result. */
public final class Kernels {
  public static final Kernel PLAIN = new PlainKernel();

  /** A system property, whose value "plain" turns the vector kernel off. */
  private static final String CHOICE = "odpscreen.kernel";

  private static final int OPTIMISING_TIER = 4;

  /** About as many lane arrays as a task holds, each as long as the patients. */
  private static final int LANE_ARRAYS = 20;

  /** An executor sees all the cores of its machine, but seldom runs more tasks than this. */
  private static final int MOST_TASKS = 8;

  private Kernels() {}

  /** The vector kernel where it can run and its arrays take at most a quarter of the heap. */
  public static Kernel forPatients(long patients) {
    Runtime runtime = Runtime.getRuntime();
    long bytesPerLane = patients * LANE_ARRAYS * Double.BYTES;
    return vector()
        .filter(
            kernel ->
                4
                        * bytesPerLane
                        * kernel.width()
                        * Math.min(MOST_TASKS, runtime.availableProcessors())
                    <= runtime.maxMemory())
        .orElse(PLAIN);
  }

  /** Empty where the Vector API is absent, or would be slower than plain loops. */
  public static Optional<Kernel> vector() {
    return Loaded.VECTOR;
  }

  /** Has the vector kernel compiled, which is worth doing while a core is idle. */
  public static void warmUp() {
    vector().ifPresent(Rehearsal::of);
  }

  private static final class Loaded {
    static final Optional<Kernel> VECTOR = load();
  }

  /** Only the optimising compiler turns the API's calls into instructions. */
  private static Optional<Kernel> load() {
    if ("plain".equals(System.getProperty(CHOICE))
        || !Fma.IN_HARDWARE
        || !VmFlags.isOn("UseCompiler")
        || VmFlags.number("TieredStopAtLevel") < OPTIMISING_TIER) {
      return Optional.empty();
    }
    try {
      Kernel kernel =
          Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
              .asSubclass(Kernel.class)
              .getDeclaredConstructor()
              .newInstance();
      return kernel.width() > 1 ? Optional.of(kernel) : Optional.empty();
    } catch (ReflectiveOperationException | LinkageError withoutTheModule) {
      return Optional.empty();
    }
  }
}
