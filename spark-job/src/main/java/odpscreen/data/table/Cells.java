package odpscreen.data.table;

/** Takes the cells of a row, from left to right. */
public interface Cells {
  void text(String value);

  /** Takes a number, which is never NaN. */
  void number(double value);

  void integer(int value);

  void flag(boolean value);

  void missing();

  /** A user's text that may well be a number, such as a position or a strand. */
  default void annotation(String value) {
    text(value);
  }

  /** A number that must keep its last bit, because rounding could take it across a threshold. */
  default void exactNumber(double value) {
    number(value);
  }
}
