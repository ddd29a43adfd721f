package odpscreen.base.choice;

/** What parts a number's whole from its fraction. */
public enum DecimalMark implements Choice {
  POINT,
  COMMA
}
