/**
 * A plan's analyses by name, and what they found together. Start at {@link PlanRun}.
 *
 * <p>It may use the rest of {@code data}, and {@code base}.
 */
package odpscreen.data.plan;
