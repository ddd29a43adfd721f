package odpscreen.benchmark;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot loops beside their plain versions, in nanoseconds a patient. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LoopBenchmarks.N)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class LoopBenchmarks {
  static final int N = 1000;

  private final Random random = new Random(1);
  private final double[] x = random.doubles(N, -3, 3).toArray();
  private final double[] shares = random.doubles(N, 0.01, 1).toArray();
  private final double[][] columns = {x, shares, x.clone(), shares.clone()};
  private final double[] scratch = new double[N];
  private final double[] into = new double[N];

  @Benchmark
  public double[] exp() {
    Elementary.exp(x, 3, 300, N, into);
    return into;
  }

  @Benchmark
  public double[] expPlain() {
    Arrays.setAll(into, i -> Math.exp(x[i]));
    return into;
  }

  @Benchmark
  public double[] softplus() {
    Elementary.logCosh(x, 3, N, scratch, into);
    Vectors.addScaled(into, 0.5, x, N, into);
    return into;
  }

  @Benchmark
  public double[] softplusPlain() {
    Arrays.setAll(into, i -> Math.log1p(Math.exp(x[i])));
    return into;
  }

  @Benchmark
  public double[] fourDots() {
    Vectors.dots(x, columns, 4, N, into);
    return into;
  }

  @Benchmark
  public double[] fourDotsPlain() {
    for (int j = 0; j < 4; j++) {
      double sum = 0;
      for (int i = 0; i < N; i++) {
        sum += x[i] * columns[j][i];
      }
      into[j] = sum;
    }
    return into;
  }
}
