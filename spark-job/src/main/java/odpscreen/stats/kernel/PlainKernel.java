package odpscreen.stats.kernel;

import static odpscreen.base.numeric.Fma.fma;

/** The kernel of one lane, which any JVM runs. It gives the vector kernel's results bit for bit. */
final class PlainKernel implements Kernel {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public void combine(
      ColumnBlock block, double[] multiplier, Combination first, Combination second) {
    combine(block, block.start(first), multiplier, first.coefficients(), first.into());
    if (second.into() != first.into()) {
      combine(block, block.start(second), multiplier, second.coefficients(), second.into());
    }
  }

  private static void combine(
      ColumnBlock block, double[] x, double[] multiplier, double[] coefficients, double[] into) {
    double[] q0 = block.columns()[0];
    double[] q1 = block.columns()[1];
    double[] q2 = block.columns()[2];
    double[] q3 = block.columns()[3];
    int[] slots = block.slots();
    double c0 = coefficients[slots[0]];
    double c1 = coefficients[slots[1]];
    double c2 = coefficients[slots[2]];
    double c3 = coefficients[slots[3]];
    double a = coefficients[slots[4]];
    double b = coefficients[slots[5]];
    for (int i = block.from(), to = block.to(); i < to; i++) {
      double own = x[i] * fma(multiplier[i], b, a);
      into[i] = fma(q3[i], c3, fma(q2[i], c2, fma(q1[i], c1, fma(q0[i], c0, own))));
    }
  }

  @Override
  public void dots(ColumnBlock block, double[] a, double[] b, double[] sumsOfA, double[] sumsOfB) {
    int[] slots = block.slots();
    for (int j = 0; j < block.count(); j += 2) {
      double[] q0 = block.columns()[j];
      double[] q1 = block.columns()[j + 1];
      double a0 = sumsOfA[slots[j]];
      double a1 = sumsOfA[slots[j + 1]];
      double b0 = sumsOfB[slots[j]];
      double b1 = sumsOfB[slots[j + 1]];
      for (int i = block.from(), to = block.to(); i < to; i++) {
        a0 = fma(q0[i], a[i], a0);
        a1 = fma(q1[i], a[i], a1);
        b0 = fma(q0[i], b[i], b0);
        b1 = fma(q1[i], b[i], b1);
      }
      sumsOfA[slots[j]] = a0;
      sumsOfA[slots[j + 1]] = a1;
      sumsOfB[slots[j]] = b0;
      sumsOfB[slots[j + 1]] = b1;
    }
  }

  @Override
  public void atBase(
      Point point, double[] multiplier, double[] residuals, double[] curvatures, int from, int to) {
    double[] x = point.x();
    double[] direction = point.direction();
    for (int i = from; i < to; i++) {
      direction[i] = multiplier[i] * x[i];
    }
    System.arraycopy(residuals, from, point.residuals(), from, to - from);
    System.arraycopy(curvatures, from, point.informed(), from, to - from);
    addDiagonal(point, from, to);
  }

  @Override
  public void quadratic(Point point, double[] residuals, double[] curvatures, int from, int to) {
    double[] origin = point.origin();
    double[] direction = point.direction();
    double[] r = point.residuals();
    double[] h = point.informed();
    double distance = point.distance()[0];
    for (int i = from; i < to; i++) {
      r[i] = residuals[i] - curvatures[i] * fma(direction[i], distance, origin[i]);
    }
    System.arraycopy(curvatures, from, h, from, to - from);
    addDiagonal(point, from, to);
  }

  /** In three loops, of which the JIT vectorises the first two by itself. */
  @Override
  public void logistic(Point point, LogisticTerms terms, int from, int to) {
    double[] r = point.residuals();
    double[] h = point.informed();
    double[] baseTanh = terms.baseTanh();
    predict(point, from, to);
    for (int i = from; i < to; i++) {
      double even = even(r[i]);
      double odd = odd(r[i]);
      h[i] = fma(baseTanh[i], even, odd) / fma(baseTanh[i], odd, even);
    }
    double[] centre = terms.centre();
    double[] slope = terms.slope();
    double[] peak = terms.peak();
    for (int i = from; i < to; i++) {
      double t = h[i];
      r[i] = fma(slope[i], t, centre[i]);
      h[i] = peak[i] - peak[i] * t * t;
    }
    addDiagonal(point, from, to);
  }

  /** Writes δ where the residuals will be. */
  private static void predict(Point point, int from, int to) {
    double[] origin = point.origin();
    double[] direction = point.direction();
    double[] r = point.residuals();
    double distance = point.distance()[0];
    for (int i = from; i < to; i++) {
      r[i] = fma(direction[i], distance, origin[i]);
    }
  }

  private static double even(double delta) {
    double q = delta * delta;
    return fma(
        fma(fma(fma(q, Pade.EVEN_4, Pade.EVEN_3), q, Pade.EVEN_2), q, Pade.EVEN_1), q, Pade.EVEN_0);
  }

  private static double odd(double delta) {
    double q = delta * delta;
    return fma(fma(fma(q + Pade.ODD_3, q, Pade.ODD_2), q, Pade.ODD_1), q, Pade.ODD_0) * delta;
  }

  /** Turns the curvatures, which stand where H·d will, into that, and adds to the sums. */
  private static void addDiagonal(Point point, int from, int to) {
    double[] x = point.x();
    double[] direction = point.direction();
    double[] r = point.residuals();
    double[] informed = point.informed();
    double[] sums = point.sums();
    double score = sums[Point.SCORE];
    double information = sums[Point.INFORMATION];
    double xScore = sums[Point.X_SCORE];
    double xInformed = sums[Point.X_INFORMED];
    double xCurvature = sums[Point.X_CURVATURE];
    for (int i = from; i < to; i++) {
      double v = informed[i];
      double h = v * direction[i];
      informed[i] = h;
      score = fma(direction[i], r[i], score);
      information = fma(direction[i], h, information);
      xScore = fma(x[i], r[i], xScore);
      xInformed = fma(x[i], h, xInformed);
      xCurvature = fma(v * x[i], x[i], xCurvature);
    }
    store(sums, score, information, xScore, xInformed, xCurvature);
  }

  private static void store(
      double[] sums,
      double score,
      double information,
      double xScore,
      double xInformed,
      double xCurvature) {
    sums[Point.SCORE] = score;
    sums[Point.INFORMATION] = information;
    sums[Point.X_SCORE] = xScore;
    sums[Point.X_INFORMED] = xInformed;
    sums[Point.X_CURVATURE] = xCurvature;
  }

  @Override
  public void sumRisks(Point point, RiskTables tables, int from, int to) {
    double[] risks = point.residuals();
    double[] baseRisk = tables.patients().baseRisk();
    predict(point, from, to);
    for (int i = from; i < to; i++) {
      double even = even(risks[i]);
      double odd = odd(risks[i]);
      risks[i] = baseRisk[i] * (even + odd) / (even - odd);
    }
    double[] direction = point.direction();
    double[] continues = tables.patients().continues();
    int[] rows = tables.patients().riskRow();
    double[] sums = tables.riskSums();
    int last = from == 0 ? 0 : rows[from - 1];
    double total = sums[last];
    double weighted = sums[last + 1];
    for (int i = from; i < to; i++) {
      total = fma(continues[i], total, risks[i]);
      weighted = fma(continues[i], weighted, risks[i] * direction[i]);
      sums[rows[i]] = total;
      sums[rows[i] + 1] = weighted;
    }
  }

  @Override
  public void sumHazards(RiskTables tables, int from, int to) {
    RiskTables.ByEvent events = tables.events();
    double[] meanWeight = events.meanWeight();
    double[] fractions = events.fraction();
    int[] withTies = events.withTies();
    int[] withoutTies = events.withoutTies();
    double[] sameStratum = events.sameStratum();
    double[] sameTime = events.sameTime();
    int[] survivorRow = events.survivorRow();
    int[] tiedRow = events.tiedRow();
    double[] risks = tables.riskSums();
    double[] hazards = tables.hazardSums();
    double[] means = tables.means();
    double[] running = tables.running();
    double all = running[0];
    double allWeighted = running[1];
    double spared = running[2];
    double sparedWeighted = running[3];
    for (int e = from; e < to; e++) {
      double fraction = fractions[e];
      double total = risks[withTies[e]];
      double weighted = risks[withTies[e] + 1];
      double inverse = 1 / fma(fraction, risks[withoutTies[e]] - total, total);
      double mean = fma(fraction, risks[withoutTies[e] + 1] - weighted, weighted) * inverse;
      double hazard = meanWeight[e] * inverse;
      double hazardWeighted = hazard * mean;
      all = fma(sameStratum[e], all, hazard);
      allWeighted = fma(sameStratum[e], allWeighted, hazardWeighted);
      spared = fma(sameTime[e], spared, fraction * hazard);
      sparedWeighted = fma(sameTime[e], sparedWeighted, fraction * hazardWeighted);
      means[e] = mean;
      hazards[survivorRow[e]] = all;
      hazards[survivorRow[e] + 1] = allWeighted;
      hazards[tiedRow[e]] = all - spared;
      hazards[tiedRow[e] + 1] = allWeighted - sparedWeighted;
    }
    running[0] = all;
    running[1] = allWeighted;
    running[2] = spared;
    running[3] = sparedWeighted;
  }

  @Override
  public void martingales(Point point, RiskTables tables, int from, int to) {
    double[] x = point.x();
    double[] direction = point.direction();
    double[] residuals = point.residuals();
    double[] informed = point.informed();
    double[] eventWeight = tables.patients().eventWeight();
    int[] rows = tables.patients().hazardRow();
    double[] hazards = tables.hazardSums();
    double[] sums = point.sums();
    double score = sums[Point.SCORE];
    double information = sums[Point.INFORMATION];
    double xScore = sums[Point.X_SCORE];
    double xInformed = sums[Point.X_INFORMED];
    double xCurvature = sums[Point.X_CURVATURE];
    for (int i = from; i < to; i++) {
      double risk = residuals[i];
      double v = risk * hazards[rows[i]];
      double r = eventWeight[i] - v;
      double h = v * direction[i] - risk * hazards[rows[i] + 1];
      residuals[i] = r;
      informed[i] = h;
      score = fma(direction[i], r, score);
      information = fma(direction[i], h, information);
      xScore = fma(x[i], r, xScore);
      xInformed = fma(x[i], h, xInformed);
      xCurvature = fma(v * x[i], x[i], xCurvature);
    }
    store(sums, score, information, xScore, xInformed, xCurvature);
  }

  @Override
  public void moments(
      double[] a, double[] linear, double[] weights, int from, int to, double[] into) {
    double sum = into[Moments.LINEAR];
    double weightedSquares = into[Moments.WEIGHTED_SQUARES];
    double squares = into[Moments.SQUARES];
    double least = into[Moments.LEAST];
    double greatest = into[Moments.GREATEST];
    for (int i = from; i < to; i++) {
      double square = a[i] * a[i];
      sum = fma(linear[i], a[i], sum);
      weightedSquares = fma(weights[i], square, weightedSquares);
      squares += square;
      if (a[i] < least) {
        least = a[i];
      }
      if (greatest < a[i]) {
        greatest = a[i];
      }
    }
    into[Moments.LINEAR] = sum;
    into[Moments.WEIGHTED_SQUARES] = weightedSquares;
    into[Moments.SQUARES] = squares;
    into[Moments.LEAST] = least;
    into[Moments.GREATEST] = greatest;
  }

  @Override
  public void contributions(ScoreTerms terms, int from, int to) {
    double[] leverages = terms.leverages();
    double[] curvatures = terms.curvatures();
    double[] residuals = terms.residuals();
    double[] beyondBase = terms.beyondBase();
    double[] beyondCovariates = terms.beyondCovariates();
    double[] c = terms.contributions();
    double ownVariance = terms.variance()[0];
    for (int i = from; i < to; i++) {
      double leverage =
          fma(curvatures[i] * ownVariance, beyondBase[i] * beyondBase[i], leverages[i]);
      c[i] =
          residuals[i]
              * beyondCovariates[i]
              / Math.sqrt(1 - Math.min(ScoreTerms.MAX_LEVERAGE, leverage));
    }
    double[] centredTreatment = terms.centredTreatment();
    double[] treatmentVariance = terms.treatmentVariance();
    double[] propensity = terms.propensity();
    double score = terms.sums()[ScoreTerms.SCORE];
    double variance = terms.sums()[ScoreTerms.VARIANCE];
    double expected = terms.sums()[ScoreTerms.EXPECTED];
    double maxSquare = terms.sums()[ScoreTerms.MAX_SQUARE];
    for (int i = from; i < to; i++) {
      double square = c[i] * c[i];
      score = fma(centredTreatment[i], residuals[i] * beyondCovariates[i], score);
      variance = fma(treatmentVariance[i], square, variance);
      expected = fma(propensity[i], c[i], expected);
      if (maxSquare < square) {
        maxSquare = square;
      }
    }
    terms.sums()[ScoreTerms.SCORE] = score;
    terms.sums()[ScoreTerms.VARIANCE] = variance;
    terms.sums()[ScoreTerms.EXPECTED] = expected;
    terms.sums()[ScoreTerms.MAX_SQUARE] = maxSquare;
  }

  @Override
  public void powers(double[] c, double[][] weights, int from, int to, double[] into) {
    double[] third = weights[0];
    double[] fourth = weights[1];
    double[] fifth = weights[2];
    double[] sixth = weights[3];
    double[] seventh = weights[4];
    double[] eighth = weights[5];
    double k3 = into[0];
    double k4 = into[1];
    double k5 = into[2];
    double k6 = into[3];
    double k7 = into[4];
    double k8 = into[5];
    for (int i = from; i < to; i++) {
      double square = c[i] * c[i];
      double cube = square * c[i];
      double quartic = square * square;
      k3 = fma(third[i], cube, k3);
      k4 = fma(fourth[i], quartic, k4);
      k5 = fma(fifth[i], cube * square, k5);
      k6 = fma(sixth[i], cube * cube, k6);
      k7 = fma(seventh[i], cube * quartic, k7);
      k8 = fma(eighth[i], quartic * quartic, k8);
    }
    into[0] = k3;
    into[1] = k4;
    into[2] = k5;
    into[3] = k6;
    into[4] = k7;
    into[5] = k8;
  }

  @Override
  public void pack(
      double[] c, double[] factors, int from, int to, long[] rows, int column, int shift) {
    long zero = Double.doubleToRawLongBits(SubsetSums.ROUNDER);
    double factor = factors[0];
    for (int i = from; i < to; i++) {
      rows[i * ROW + column] +=
          (Double.doubleToRawLongBits(c[i] * factor + SubsetSums.ROUNDER) - zero) << shift;
    }
  }

  @Override
  public void addSubsets(long[] rows, int first, int[] words, long[] tables, long[] sums) {
    for (int patient = 0; patient < SubsetSums.WORD; patient++) {
      int table = SubsetSums.row(0, patient / SubsetSums.GROUP);
      int earlier = ROW << (patient % SubsetSums.GROUP);
      int own = (first + patient) * ROW;
      for (int at = table; at < table + earlier; at += ROW) {
        for (int k = 0; k < ROW; k++) {
          tables[at + earlier + k] = tables[at + k] + rows[own + k];
        }
      }
    }
    for (int w = 0; w < words.length; w++) {
      int a = SubsetSums.row(words[w], 0);
      int b = SubsetSums.row(words[w], 1);
      int c = SubsetSums.row(words[w], 2);
      int d = SubsetSums.row(words[w], 3);
      int e = SubsetSums.row(words[w], 4);
      int f = SubsetSums.row(words[w], 5);
      for (int k = 0; k < ROW; k++) {
        sums[w * ROW + k] +=
            (tables[a + k] + tables[b + k])
                + (tables[c + k] + tables[d + k])
                + (tables[e + k] + tables[f + k]);
      }
    }
  }
}
