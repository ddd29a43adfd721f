/**
 * Each command's work, in order. Start at {@link ScreenPipeline}.
 *
 * <p>A {@link StudyRun} opens the files, and {@link StudyMatrix} reads the matrix once. A {@link
 * Question} is one analysis's patients, arms and outcome. {@link Analysis} has the steps that
 * follow, on Spark or in memory: it makes the contrast, scans the matrix and runs the procedures.
 * Here options become the statistics' settings, and the statistics' numbers go to {@code
 * report.check}.
 *
 * <p>It may use every package outside {@code app}, but for the public API.
 */
package odpscreen.app.pipeline;
