package odpscreen.base.progress;

/** Receives a long job's reports of how far it is. Calls may come from any thread. */
public interface Progress {
  Progress SILENT =
      new Progress() {
        @Override
        public void start(String stage) {}

        @Override
        public void advance(long done, long total) {}
      };

  /** Ends the stage before, and starts this one, named in a few words such as "fitting". */
  void start(String stage);

  /** Reports how much of the current stage is done. */
  void advance(long done, long total);
}
