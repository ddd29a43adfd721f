package odpscreen.data.meta;

/**
 * What turns a cohort's results the first cohort's way.
 *
 * @param arms −1 where its treated arm is the first's control, and else 1
 * @param outcome −1 where its outcome rises as the first's falls, and else 1
 * @param sameScale whether its effects can be averaged with the first's
 */
public record Directions(int arms, int outcome, boolean sameScale) {
  public static final Directions SAME = new Directions(1, 1, true);
}
