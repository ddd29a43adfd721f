package odpscreen.app.command;

import odpscreen.base.progress.Progress;

/** Progress that the user sees, until it is closed. */
interface ProgressDisplay extends Progress, AutoCloseable {
  /** Leaves the cursor at the start of an empty line. Later calls show nothing. */
  @Override
  void close();
}
