/**
 * Reads an analysis plan, and writes one. {@link PlanYaml} turns text into {@link PlanNode}s that
 * know their lines, {@link PlanReader} checks their keys and types, and a {@link Plan} lists the
 * analyses.
 *
 * <p>It may use {@code io.storage}.
 */
package odpscreen.io.plan;
