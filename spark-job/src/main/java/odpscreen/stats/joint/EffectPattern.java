package odpscreen.stats.joint;

import java.io.Serializable;
import java.util.List;

/** How a biomarker acts: its main effect and its interaction, each as a multiple of one size. */
record EffectPattern(double main, double interaction) implements Serializable {
  static final List<EffectPattern> PROGNOSTIC = List.of(new EffectPattern(1, 0));

  /**
   * Alike in the two arms, opposite, in one arm only, and in both but unequally. Without the last
   * four, a strongly prognostic biomarker's interaction is lost.
   */
  static final List<EffectPattern> ALL =
      List.of(
          new EffectPattern(1, 0),
          new EffectPattern(0, 1),
          new EffectPattern(1, 1),
          new EffectPattern(1, -1),
          new EffectPattern(1, 1.0 / 3),
          new EffectPattern(1, -1.0 / 3),
          new EffectPattern(1, 0.1),
          new EffectPattern(1, -0.1));
}
