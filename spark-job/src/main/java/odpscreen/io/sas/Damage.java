package odpscreen.io.sas;

/** What is wrong with a SAS file, in a few words that follow "it is damaged:". */
final class Damage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Damage(String what) {
    super(what);
  }
}
