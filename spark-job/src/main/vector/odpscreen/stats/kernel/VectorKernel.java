package odpscreen.stats.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel with a lane in each element of the processor's vectors. {@link PlainKernel} is its
 * twin.
 *
 * <p>Each loop is written out whole. A vector that passes through a method that the JIT does not
 * inline becomes an object, which is many times slower, and that befalls even the tiniest helper.
 * On Java 17, so does a vector that passes through a branch. A long chain of dependent operations
 * stalls the processor, so the exponential has a loop of its own, over a stretch that is still in
 * the first cache.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> DOUBLES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
  private static final int WIDTH = DOUBLES.length();

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void combine(
      ColumnBlock block, double[] multiplier, Combination first, Combination second) {
    double[] q0 = block.columns()[0];
    double[] q1 = block.columns()[1];
    double[] q2 = block.columns()[2];
    double[] q3 = block.columns()[3];
    int[] slots = block.slots();
    double[] firstX = block.start(first);
    double[] secondX = block.start(second);
    double[] firstSums = first.into();
    double[] secondSums = second.into();
    DoubleVector f0 = fromArray(DOUBLES, first.coefficients(), slots[0] * WIDTH);
    DoubleVector f1 = fromArray(DOUBLES, first.coefficients(), slots[1] * WIDTH);
    DoubleVector f2 = fromArray(DOUBLES, first.coefficients(), slots[2] * WIDTH);
    DoubleVector f3 = fromArray(DOUBLES, first.coefficients(), slots[3] * WIDTH);
    DoubleVector fa = fromArray(DOUBLES, first.coefficients(), slots[4] * WIDTH);
    DoubleVector fb = fromArray(DOUBLES, first.coefficients(), slots[5] * WIDTH);
    DoubleVector s0 = fromArray(DOUBLES, second.coefficients(), slots[0] * WIDTH);
    DoubleVector s1 = fromArray(DOUBLES, second.coefficients(), slots[1] * WIDTH);
    DoubleVector s2 = fromArray(DOUBLES, second.coefficients(), slots[2] * WIDTH);
    DoubleVector s3 = fromArray(DOUBLES, second.coefficients(), slots[3] * WIDTH);
    DoubleVector sa = fromArray(DOUBLES, second.coefficients(), slots[4] * WIDTH);
    DoubleVector sb = fromArray(DOUBLES, second.coefficients(), slots[5] * WIDTH);
    for (int i = block.from(), to = block.to(); i < to; i++) {
      DoubleVector column = broadcast(DOUBLES, multiplier[i]);
      DoubleVector f = fromArray(DOUBLES, firstX, i * WIDTH).mul(column.fma(fb, fa));
      DoubleVector s = fromArray(DOUBLES, secondX, i * WIDTH).mul(column.fma(sb, sa));
      column = broadcast(DOUBLES, q0[i]);
      f = column.fma(f0, f);
      s = column.fma(s0, s);
      column = broadcast(DOUBLES, q1[i]);
      f = column.fma(f1, f);
      s = column.fma(s1, s);
      column = broadcast(DOUBLES, q2[i]);
      f = column.fma(f2, f);
      s = column.fma(s2, s);
      column = broadcast(DOUBLES, q3[i]);
      column.fma(f3, f).intoArray(firstSums, i * WIDTH);
      column.fma(s3, s).intoArray(secondSums, i * WIDTH);
    }
  }

  @Override
  public void dots(ColumnBlock block, double[] a, double[] b, double[] sumsOfA, double[] sumsOfB) {
    double[] q0 = block.columns()[0];
    double[] q1 = block.columns()[1];
    double[] q2 = block.columns()[2];
    double[] q3 = block.columns()[3];
    int[] slots = block.slots();
    DoubleVector a0 = fromArray(DOUBLES, sumsOfA, slots[0] * WIDTH);
    DoubleVector a1 = fromArray(DOUBLES, sumsOfA, slots[1] * WIDTH);
    DoubleVector a2 = fromArray(DOUBLES, sumsOfA, slots[2] * WIDTH);
    DoubleVector a3 = fromArray(DOUBLES, sumsOfA, slots[3] * WIDTH);
    DoubleVector b0 = fromArray(DOUBLES, sumsOfB, slots[0] * WIDTH);
    DoubleVector b1 = fromArray(DOUBLES, sumsOfB, slots[1] * WIDTH);
    DoubleVector b2 = fromArray(DOUBLES, sumsOfB, slots[2] * WIDTH);
    DoubleVector b3 = fromArray(DOUBLES, sumsOfB, slots[3] * WIDTH);
    for (int i = block.from(), to = block.to(); i < to; i++) {
      DoubleVector ofA = fromArray(DOUBLES, a, i * WIDTH);
      DoubleVector ofB = fromArray(DOUBLES, b, i * WIDTH);
      DoubleVector column = broadcast(DOUBLES, q0[i]);
      a0 = column.fma(ofA, a0);
      b0 = column.fma(ofB, b0);
      column = broadcast(DOUBLES, q1[i]);
      a1 = column.fma(ofA, a1);
      b1 = column.fma(ofB, b1);
      column = broadcast(DOUBLES, q2[i]);
      a2 = column.fma(ofA, a2);
      b2 = column.fma(ofB, b2);
      column = broadcast(DOUBLES, q3[i]);
      a3 = column.fma(ofA, a3);
      b3 = column.fma(ofB, b3);
    }
    a0.intoArray(sumsOfA, slots[0] * WIDTH);
    a1.intoArray(sumsOfA, slots[1] * WIDTH);
    a2.intoArray(sumsOfA, slots[2] * WIDTH);
    a3.intoArray(sumsOfA, slots[3] * WIDTH);
    b0.intoArray(sumsOfB, slots[0] * WIDTH);
    b1.intoArray(sumsOfB, slots[1] * WIDTH);
    b2.intoArray(sumsOfB, slots[2] * WIDTH);
    b3.intoArray(sumsOfB, slots[3] * WIDTH);
  }

  @Override
  public void atBase(
      Point point, double[] multiplier, double[] residuals, double[] curvatures, int from, int to) {
    double[] xs = point.x();
    double[] direction = point.direction();
    double[] sums = point.sums();
    DoubleVector score = fromArray(DOUBLES, sums, Point.SCORE * WIDTH);
    DoubleVector information = fromArray(DOUBLES, sums, Point.INFORMATION * WIDTH);
    DoubleVector xScore = fromArray(DOUBLES, sums, Point.X_SCORE * WIDTH);
    DoubleVector xInformed = fromArray(DOUBLES, sums, Point.X_INFORMED * WIDTH);
    DoubleVector xCurvature = fromArray(DOUBLES, sums, Point.X_CURVATURE * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector x = fromArray(DOUBLES, xs, i * WIDTH);
      DoubleVector d = broadcast(DOUBLES, multiplier[i]).mul(x);
      DoubleVector v = broadcast(DOUBLES, curvatures[i]);
      DoubleVector r = broadcast(DOUBLES, residuals[i]);
      DoubleVector h = v.mul(d);
      d.intoArray(direction, i * WIDTH);
      score = d.fma(r, score);
      information = d.fma(h, information);
      xScore = x.fma(r, xScore);
      xInformed = x.fma(h, xInformed);
      xCurvature = v.mul(x).fma(x, xCurvature);
    }
    score.intoArray(sums, Point.SCORE * WIDTH);
    information.intoArray(sums, Point.INFORMATION * WIDTH);
    xScore.intoArray(sums, Point.X_SCORE * WIDTH);
    xInformed.intoArray(sums, Point.X_INFORMED * WIDTH);
    xCurvature.intoArray(sums, Point.X_CURVATURE * WIDTH);
  }

  @Override
  public void quadratic(Point point, double[] residuals, double[] curvatures, int from, int to) {
    double[] xs = point.x();
    double[] origin = point.origin();
    double[] direction = point.direction();
    double[] rs = point.residuals();
    double[] informed = point.informed();
    double[] sums = point.sums();
    DoubleVector distance = fromArray(DOUBLES, point.distance(), 0);
    DoubleVector score = fromArray(DOUBLES, sums, Point.SCORE * WIDTH);
    DoubleVector information = fromArray(DOUBLES, sums, Point.INFORMATION * WIDTH);
    DoubleVector xScore = fromArray(DOUBLES, sums, Point.X_SCORE * WIDTH);
    DoubleVector xInformed = fromArray(DOUBLES, sums, Point.X_INFORMED * WIDTH);
    DoubleVector xCurvature = fromArray(DOUBLES, sums, Point.X_CURVATURE * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector d = fromArray(DOUBLES, direction, i * WIDTH);
      DoubleVector v = broadcast(DOUBLES, curvatures[i]);
      DoubleVector r =
          broadcast(DOUBLES, residuals[i])
              .sub(v.mul(d.fma(distance, fromArray(DOUBLES, origin, i * WIDTH))));
      DoubleVector h = v.mul(d);
      DoubleVector x = fromArray(DOUBLES, xs, i * WIDTH);
      r.intoArray(rs, i * WIDTH);
      h.intoArray(informed, i * WIDTH);
      score = d.fma(r, score);
      information = d.fma(h, information);
      xScore = x.fma(r, xScore);
      xInformed = x.fma(h, xInformed);
      xCurvature = v.mul(x).fma(x, xCurvature);
    }
    score.intoArray(sums, Point.SCORE * WIDTH);
    information.intoArray(sums, Point.INFORMATION * WIDTH);
    xScore.intoArray(sums, Point.X_SCORE * WIDTH);
    xInformed.intoArray(sums, Point.X_INFORMED * WIDTH);
    xCurvature.intoArray(sums, Point.X_CURVATURE * WIDTH);
  }

  @Override
  public void logistic(Point point, LogisticTerms terms, int from, int to) {
    tanh(point, terms.baseTanh(), from, to);
    logisticOfTanh(point, terms, from, to);
  }

  /** Writes tanh(η / 2) where the residuals will be. */
  private static void tanh(Point point, double[] baseTanh, int from, int to) {
    double[] origin = point.origin();
    double[] direction = point.direction();
    double[] into = point.residuals();
    DoubleVector distance = fromArray(DOUBLES, point.distance(), 0);
    for (int i = from; i < to; i++) {
      DoubleVector delta =
          fromArray(DOUBLES, direction, i * WIDTH)
              .fma(distance, fromArray(DOUBLES, origin, i * WIDTH));
      DoubleVector q = delta.mul(delta);
      DoubleVector even =
          q.fma(broadcast(DOUBLES, Pade.EVEN_4), broadcast(DOUBLES, Pade.EVEN_3))
              .fma(q, broadcast(DOUBLES, Pade.EVEN_2));
      even = even.fma(q, broadcast(DOUBLES, Pade.EVEN_1)).fma(q, broadcast(DOUBLES, Pade.EVEN_0));
      DoubleVector odd =
          q.add(broadcast(DOUBLES, Pade.ODD_3))
              .fma(q, broadcast(DOUBLES, Pade.ODD_2))
              .fma(q, broadcast(DOUBLES, Pade.ODD_1));
      odd = odd.fma(q, broadcast(DOUBLES, Pade.ODD_0)).mul(delta);
      DoubleVector base = broadcast(DOUBLES, baseTanh[i]);
      base.fma(even, odd).div(base.fma(odd, even)).intoArray(into, i * WIDTH);
    }
  }

  private static void logisticOfTanh(Point point, LogisticTerms terms, int from, int to) {
    double[] xs = point.x();
    double[] direction = point.direction();
    double[] rs = point.residuals();
    double[] informed = point.informed();
    double[] sums = point.sums();
    double[] centre = terms.centre();
    double[] slope = terms.slope();
    double[] peaks = terms.peak();
    DoubleVector score = fromArray(DOUBLES, sums, Point.SCORE * WIDTH);
    DoubleVector information = fromArray(DOUBLES, sums, Point.INFORMATION * WIDTH);
    DoubleVector xScore = fromArray(DOUBLES, sums, Point.X_SCORE * WIDTH);
    DoubleVector xInformed = fromArray(DOUBLES, sums, Point.X_INFORMED * WIDTH);
    DoubleVector xCurvature = fromArray(DOUBLES, sums, Point.X_CURVATURE * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector d = fromArray(DOUBLES, direction, i * WIDTH);
      DoubleVector t = fromArray(DOUBLES, rs, i * WIDTH);
      DoubleVector r = broadcast(DOUBLES, slope[i]).fma(t, broadcast(DOUBLES, centre[i]));
      DoubleVector peak = broadcast(DOUBLES, peaks[i]);
      DoubleVector v = peak.sub(peak.mul(t).mul(t));
      DoubleVector h = v.mul(d);
      DoubleVector x = fromArray(DOUBLES, xs, i * WIDTH);
      r.intoArray(rs, i * WIDTH);
      h.intoArray(informed, i * WIDTH);
      score = d.fma(r, score);
      information = d.fma(h, information);
      xScore = x.fma(r, xScore);
      xInformed = x.fma(h, xInformed);
      xCurvature = v.mul(x).fma(x, xCurvature);
    }
    score.intoArray(sums, Point.SCORE * WIDTH);
    information.intoArray(sums, Point.INFORMATION * WIDTH);
    xScore.intoArray(sums, Point.X_SCORE * WIDTH);
    xInformed.intoArray(sums, Point.X_INFORMED * WIDTH);
    xCurvature.intoArray(sums, Point.X_CURVATURE * WIDTH);
  }

  @Override
  public void sumRisks(Point point, RiskTables tables, int from, int to) {
    risks(point, tables.patients().baseRisk(), from, to);
    runningSums(point, tables, from, to);
  }

  private static void risks(Point point, double[] baseRisk, int from, int to) {
    double[] origin = point.origin();
    double[] direction = point.direction();
    double[] into = point.residuals();
    DoubleVector distance = fromArray(DOUBLES, point.distance(), 0);
    for (int i = from; i < to; i++) {
      DoubleVector delta =
          fromArray(DOUBLES, direction, i * WIDTH)
              .fma(distance, fromArray(DOUBLES, origin, i * WIDTH));
      DoubleVector q = delta.mul(delta);
      DoubleVector even =
          q.fma(broadcast(DOUBLES, Pade.EVEN_4), broadcast(DOUBLES, Pade.EVEN_3))
              .fma(q, broadcast(DOUBLES, Pade.EVEN_2));
      even = even.fma(q, broadcast(DOUBLES, Pade.EVEN_1)).fma(q, broadcast(DOUBLES, Pade.EVEN_0));
      DoubleVector odd =
          q.add(broadcast(DOUBLES, Pade.ODD_3))
              .fma(q, broadcast(DOUBLES, Pade.ODD_2))
              .fma(q, broadcast(DOUBLES, Pade.ODD_1));
      odd = odd.fma(q, broadcast(DOUBLES, Pade.ODD_0)).mul(delta);
      broadcast(DOUBLES, baseRisk[i])
          .mul(even.add(odd))
          .div(even.sub(odd))
          .intoArray(into, i * WIDTH);
    }
  }

  private static void runningSums(Point point, RiskTables tables, int from, int to) {
    double[] direction = point.direction();
    double[] risks = point.residuals();
    double[] continues = tables.patients().continues();
    int[] rows = tables.patients().riskRow();
    double[] sums = tables.riskSums();
    int last = from == 0 ? 0 : rows[from - 1];
    DoubleVector total = fromArray(DOUBLES, sums, last * WIDTH);
    DoubleVector weighted = fromArray(DOUBLES, sums, (last + 1) * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector risk = fromArray(DOUBLES, risks, i * WIDTH);
      DoubleVector kept = broadcast(DOUBLES, continues[i]);
      total = kept.fma(total, risk);
      weighted = kept.fma(weighted, risk.mul(fromArray(DOUBLES, direction, i * WIDTH)));
      int row = rows[i] * WIDTH;
      total.intoArray(sums, row);
      weighted.intoArray(sums, row + WIDTH);
    }
  }

  @Override
  public void sumHazards(RiskTables tables, int from, int to) {
    hazards(tables, from, to);
    cumulativeHazards(tables, from, to);
  }

  private static void hazards(RiskTables tables, int from, int to) {
    double[] meanWeight = tables.events().meanWeight();
    double[] fractions = tables.events().fraction();
    int[] withTies = tables.events().withTies();
    int[] withoutTies = tables.events().withoutTies();
    double[] risks = tables.riskSums();
    double[] hazards = tables.hazards();
    double[] means = tables.means();
    for (int e = from; e < to; e++) {
      int with = withTies[e] * WIDTH;
      int without = withoutTies[e] * WIDTH;
      DoubleVector fraction = broadcast(DOUBLES, fractions[e]);
      DoubleVector total = fromArray(DOUBLES, risks, with);
      total = fraction.fma(fromArray(DOUBLES, risks, without).sub(total), total);
      DoubleVector weighted = fromArray(DOUBLES, risks, with + WIDTH);
      weighted = fraction.fma(fromArray(DOUBLES, risks, without + WIDTH).sub(weighted), weighted);
      DoubleVector inverse = broadcast(DOUBLES, 1.0).div(total);
      weighted.mul(inverse).intoArray(means, e * WIDTH);
      broadcast(DOUBLES, meanWeight[e]).mul(inverse).intoArray(hazards, e * WIDTH);
    }
  }

  private static void cumulativeHazards(RiskTables tables, int from, int to) {
    RiskTables.ByEvent events = tables.events();
    double[] fractions = events.fraction();
    double[] sameStratum = events.sameStratum();
    double[] sameTime = events.sameTime();
    int[] survivorRow = events.survivorRow();
    int[] tiedRow = events.tiedRow();
    double[] hazards = tables.hazards();
    double[] means = tables.means();
    double[] sums = tables.hazardSums();
    double[] running = tables.running();
    DoubleVector all = fromArray(DOUBLES, running, 0);
    DoubleVector allWeighted = fromArray(DOUBLES, running, WIDTH);
    DoubleVector spared = fromArray(DOUBLES, running, 2 * WIDTH);
    DoubleVector sparedWeighted = fromArray(DOUBLES, running, 3 * WIDTH);
    for (int e = from; e < to; e++) {
      DoubleVector hazard = fromArray(DOUBLES, hazards, e * WIDTH);
      DoubleVector hazardWeighted = hazard.mul(fromArray(DOUBLES, means, e * WIDTH));
      DoubleVector fraction = broadcast(DOUBLES, fractions[e]);
      DoubleVector inStratum = broadcast(DOUBLES, sameStratum[e]);
      DoubleVector atTime = broadcast(DOUBLES, sameTime[e]);
      all = inStratum.fma(all, hazard);
      allWeighted = inStratum.fma(allWeighted, hazardWeighted);
      spared = atTime.fma(spared, fraction.mul(hazard));
      sparedWeighted = atTime.fma(sparedWeighted, fraction.mul(hazardWeighted));
      int survivors = survivorRow[e] * WIDTH;
      int tied = tiedRow[e] * WIDTH;
      all.intoArray(sums, survivors);
      allWeighted.intoArray(sums, survivors + WIDTH);
      all.sub(spared).intoArray(sums, tied);
      allWeighted.sub(sparedWeighted).intoArray(sums, tied + WIDTH);
    }
    all.intoArray(running, 0);
    allWeighted.intoArray(running, WIDTH);
    spared.intoArray(running, 2 * WIDTH);
    sparedWeighted.intoArray(running, 3 * WIDTH);
  }

  @Override
  public void martingales(Point point, RiskTables tables, int from, int to) {
    double[] xs = point.x();
    double[] direction = point.direction();
    double[] rs = point.residuals();
    double[] informed = point.informed();
    double[] eventWeight = tables.patients().eventWeight();
    int[] rows = tables.patients().hazardRow();
    double[] hazards = tables.hazardSums();
    double[] sums = point.sums();
    DoubleVector score = fromArray(DOUBLES, sums, Point.SCORE * WIDTH);
    DoubleVector information = fromArray(DOUBLES, sums, Point.INFORMATION * WIDTH);
    DoubleVector xScore = fromArray(DOUBLES, sums, Point.X_SCORE * WIDTH);
    DoubleVector xInformed = fromArray(DOUBLES, sums, Point.X_INFORMED * WIDTH);
    DoubleVector xCurvature = fromArray(DOUBLES, sums, Point.X_CURVATURE * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector d = fromArray(DOUBLES, direction, i * WIDTH);
      DoubleVector risk = fromArray(DOUBLES, rs, i * WIDTH);
      DoubleVector v = risk.mul(fromArray(DOUBLES, hazards, rows[i] * WIDTH));
      DoubleVector r = broadcast(DOUBLES, eventWeight[i]).sub(v);
      DoubleVector h = v.mul(d).sub(risk.mul(fromArray(DOUBLES, hazards, (rows[i] + 1) * WIDTH)));
      DoubleVector x = fromArray(DOUBLES, xs, i * WIDTH);
      r.intoArray(rs, i * WIDTH);
      h.intoArray(informed, i * WIDTH);
      score = d.fma(r, score);
      information = d.fma(h, information);
      xScore = x.fma(r, xScore);
      xInformed = x.fma(h, xInformed);
      xCurvature = v.mul(x).fma(x, xCurvature);
    }
    score.intoArray(sums, Point.SCORE * WIDTH);
    information.intoArray(sums, Point.INFORMATION * WIDTH);
    xScore.intoArray(sums, Point.X_SCORE * WIDTH);
    xInformed.intoArray(sums, Point.X_INFORMED * WIDTH);
    xCurvature.intoArray(sums, Point.X_CURVATURE * WIDTH);
  }

  @Override
  public void moments(
      double[] a, double[] linear, double[] weights, int from, int to, double[] into) {
    DoubleVector sum = fromArray(DOUBLES, into, Moments.LINEAR * WIDTH);
    DoubleVector weightedSquares = fromArray(DOUBLES, into, Moments.WEIGHTED_SQUARES * WIDTH);
    DoubleVector squares = fromArray(DOUBLES, into, Moments.SQUARES * WIDTH);
    DoubleVector least = fromArray(DOUBLES, into, Moments.LEAST * WIDTH);
    DoubleVector greatest = fromArray(DOUBLES, into, Moments.GREATEST * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector value = fromArray(DOUBLES, a, i * WIDTH);
      DoubleVector square = value.mul(value);
      sum = broadcast(DOUBLES, linear[i]).fma(value, sum);
      weightedSquares = broadcast(DOUBLES, weights[i]).fma(square, weightedSquares);
      squares = squares.add(square);
      least = least.blend(value, value.lt(least));
      greatest = greatest.blend(value, greatest.lt(value));
    }
    sum.intoArray(into, Moments.LINEAR * WIDTH);
    weightedSquares.intoArray(into, Moments.WEIGHTED_SQUARES * WIDTH);
    squares.intoArray(into, Moments.SQUARES * WIDTH);
    least.intoArray(into, Moments.LEAST * WIDTH);
    greatest.intoArray(into, Moments.GREATEST * WIDTH);
  }

  @Override
  public void contributions(ScoreTerms terms, int from, int to) {
    double[] leverages = terms.leverages();
    double[] curvatures = terms.curvatures();
    double[] residuals = terms.residuals();
    double[] beyondBase = terms.beyondBase();
    double[] beyondCovariates = terms.beyondCovariates();
    double[] contributions = terms.contributions();
    double[] centredTreatment = terms.centredTreatment();
    double[] treatmentVariance = terms.treatmentVariance();
    double[] propensity = terms.propensity();
    DoubleVector ownVariance = fromArray(DOUBLES, terms.variance(), 0);
    DoubleVector limit = broadcast(DOUBLES, ScoreTerms.MAX_LEVERAGE);
    DoubleVector score = fromArray(DOUBLES, terms.sums(), ScoreTerms.SCORE * WIDTH);
    DoubleVector variance = fromArray(DOUBLES, terms.sums(), ScoreTerms.VARIANCE * WIDTH);
    DoubleVector expected = fromArray(DOUBLES, terms.sums(), ScoreTerms.EXPECTED * WIDTH);
    DoubleVector maxSquare = fromArray(DOUBLES, terms.sums(), ScoreTerms.MAX_SQUARE * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector own = fromArray(DOUBLES, beyondBase, i * WIDTH);
      DoubleVector leverage =
          broadcast(DOUBLES, curvatures[i])
              .mul(ownVariance)
              .fma(own.mul(own), broadcast(DOUBLES, leverages[i]));
      DoubleVector product =
          fromArray(DOUBLES, residuals, i * WIDTH)
              .mul(fromArray(DOUBLES, beyondCovariates, i * WIDTH));
      DoubleVector c =
          product.div(
              broadcast(DOUBLES, 1.0).sub(leverage.blend(limit, limit.lt(leverage))).sqrt());
      DoubleVector square = c.mul(c);
      c.intoArray(contributions, i * WIDTH);
      score = broadcast(DOUBLES, centredTreatment[i]).fma(product, score);
      variance = broadcast(DOUBLES, treatmentVariance[i]).fma(square, variance);
      expected = broadcast(DOUBLES, propensity[i]).fma(c, expected);
      maxSquare = maxSquare.blend(square, maxSquare.lt(square));
    }
    double[] sums = terms.sums();
    score.intoArray(sums, ScoreTerms.SCORE * WIDTH);
    variance.intoArray(sums, ScoreTerms.VARIANCE * WIDTH);
    expected.intoArray(sums, ScoreTerms.EXPECTED * WIDTH);
    maxSquare.intoArray(sums, ScoreTerms.MAX_SQUARE * WIDTH);
  }

  @Override
  public void powers(double[] c, double[][] weights, int from, int to, double[] into) {
    double[] third = weights[0];
    double[] fourth = weights[1];
    double[] fifth = weights[2];
    double[] sixth = weights[3];
    double[] seventh = weights[4];
    double[] eighth = weights[5];
    DoubleVector k3 = fromArray(DOUBLES, into, 0);
    DoubleVector k4 = fromArray(DOUBLES, into, WIDTH);
    DoubleVector k5 = fromArray(DOUBLES, into, 2 * WIDTH);
    DoubleVector k6 = fromArray(DOUBLES, into, 3 * WIDTH);
    DoubleVector k7 = fromArray(DOUBLES, into, 4 * WIDTH);
    DoubleVector k8 = fromArray(DOUBLES, into, 5 * WIDTH);
    for (int i = from; i < to; i++) {
      DoubleVector value = fromArray(DOUBLES, c, i * WIDTH);
      DoubleVector square = value.mul(value);
      DoubleVector cube = square.mul(value);
      DoubleVector quartic = square.mul(square);
      k3 = broadcast(DOUBLES, third[i]).fma(cube, k3);
      k4 = broadcast(DOUBLES, fourth[i]).fma(quartic, k4);
      k5 = broadcast(DOUBLES, fifth[i]).fma(cube.mul(square), k5);
      k6 = broadcast(DOUBLES, sixth[i]).fma(cube.mul(cube), k6);
      k7 = broadcast(DOUBLES, seventh[i]).fma(cube.mul(quartic), k7);
      k8 = broadcast(DOUBLES, eighth[i]).fma(quartic.mul(quartic), k8);
    }
    k3.intoArray(into, 0);
    k4.intoArray(into, WIDTH);
    k5.intoArray(into, 2 * WIDTH);
    k6.intoArray(into, 3 * WIDTH);
    k7.intoArray(into, 4 * WIDTH);
    k8.intoArray(into, 5 * WIDTH);
  }

  @Override
  public void pack(
      double[] c, double[] factors, int from, int to, long[] rows, int column, int shift) {
    LongVector zero = LongVector.broadcast(LONGS, Double.doubleToRawLongBits(SubsetSums.ROUNDER));
    DoubleVector factor = fromArray(DOUBLES, factors, 0);
    for (int i = from; i < to; i++) {
      fromArray(DOUBLES, c, i * WIDTH)
          .mul(factor)
          .add(broadcast(DOUBLES, SubsetSums.ROUNDER))
          .reinterpretAsLongs()
          .sub(zero)
          .lanewise(VectorOperators.LSHL, shift)
          .add(LongVector.fromArray(LONGS, rows, i * ROW + column))
          .intoArray(rows, i * ROW + column);
    }
  }

  @Override
  public void addSubsets(long[] rows, int first, int[] words, long[] tables, long[] sums) {
    for (int patient = 0; patient < SubsetSums.WORD; patient++) {
      int table = SubsetSums.row(0, patient / SubsetSums.GROUP);
      int earlier = ROW << (patient % SubsetSums.GROUP);
      int own = (first + patient) * ROW;
      for (int at = table; at < table + earlier; at += ROW) {
        for (int k = 0; k < ROW; k += WIDTH) {
          LongVector.fromArray(LONGS, tables, at + k)
              .add(LongVector.fromArray(LONGS, rows, own + k))
              .intoArray(tables, at + earlier + k);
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
      for (int k = 0; k < ROW; k += WIDTH) {
        LongVector.fromArray(LONGS, sums, w * ROW + k)
            .add(LongVector.fromArray(LONGS, tables, a + k))
            .add(LongVector.fromArray(LONGS, tables, b + k))
            .add(LongVector.fromArray(LONGS, tables, c + k))
            .add(LongVector.fromArray(LONGS, tables, d + k))
            .add(LongVector.fromArray(LONGS, tables, e + k))
            .add(LongVector.fromArray(LONGS, tables, f + k))
            .intoArray(sums, w * ROW + k);
      }
    }
  }
}
