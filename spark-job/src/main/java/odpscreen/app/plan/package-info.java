/**
 * Runs a whole analysis plan. Start at {@link PlanPipeline}. Each analysis is written as soon as it
 * is done, and the plan's own results are made from what is read back, so a resumed run and a whole
 * one are the same.
 *
 * <p>It may use {@code app.pipeline}, {@code app.files}, and every package outside {@code app} but
 * the public API.
 */
package odpscreen.app.plan;
