/**
 * The public Java API: {@link OdpPlan} runs a whole analysis plan, {@link OdpScreen} finds
 * predictive biomarkers, and {@link OdpRule} trains and applies a treatment rule. Its signatures
 * never change, and it holds no logic: each call goes to a pipeline in {@code app}.
 *
 * <p>The work is in eight packages. From the top: {@code app} runs commands; {@code io} reads and
 * writes; {@code report} words and draws; {@code simulation} makes up studies; {@code stats}
 * computes; {@code engine} spreads work over Spark; {@code data} holds what they pass each other;
 * and {@code base} serves them all. Start at {@code app.pipeline.ScreenPipeline}.
 */
package odpscreen;
