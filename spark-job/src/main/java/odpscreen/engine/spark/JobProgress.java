package odpscreen.engine.spark;

import java.util.Properties;
import java.util.Set;
import odpscreen.base.progress.Progress;
import org.apache.spark.SparkContext;
import org.apache.spark.Success$;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;

/**
 * Names Spark's jobs after the current stage, and for some stages reports their tasks as progress.
 */
public final class JobProgress implements Progress, AutoCloseable {
  private static final String DESCRIPTION = "spark.job.description";

  private final SparkContext context;
  private final Progress display;
  private final Set<String> countedStages;
  private final @Nullable String callersDescription;
  private final Listener listener = new Listener();
  private volatile String stage = "";

  public JobProgress(SparkContext context, Progress display, Set<String> countedStages) {
    this.context = context;
    this.display = display;
    this.countedStages = countedStages;
    callersDescription = context.getLocalProperty(DESCRIPTION);
    context.addSparkListener(listener);
  }

  @Override
  public void start(String name) {
    stage = name;
    context.setLocalProperty(DESCRIPTION, name);
    display.start(name);
  }

  @Override
  public void advance(long done, long total) {
    display.advance(done, total);
  }

  @Override
  public void close() {
    context.removeSparkListener(listener);
    context.setLocalProperty(DESCRIPTION, callersDescription);
  }

  /** Counts finished tasks. Spark calls it from one thread, a little after each event. */
  private final class Listener extends SparkListener {
    private int sparkStage = -1;
    private String describedAs = "";
    private int tasks;
    private int done;

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      Properties properties = event.properties();
      String description = properties == null ? "" : properties.getProperty(DESCRIPTION, "");
      // A stage of one task, such as unzipping, would fill the bar and empty it again.
      if (countedStages.contains(description) && event.stageInfo().numTasks() > 1) {
        sparkStage = event.stageInfo().stageId();
        describedAs = description;
        tasks = event.stageInfo().numTasks();
        done = 0;
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.stageId() == sparkStage
          && describedAs.equals(stage)
          && event.reason() instanceof Success$) {
        display.advance(Math.min(++done, tasks), tasks);
      }
    }
  }
}
