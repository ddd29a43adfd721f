package odpscreen;

/** Hears how far a screen is. Calls may come from any thread. */
@FunctionalInterface
public interface ScreenListener {
  /** A stage has begun. Its name is for people to read, and may change between versions. */
  void stage(String name);

  /** Reports how much of the current stage is done. */
  default void progress(long done, long total) {}
}
