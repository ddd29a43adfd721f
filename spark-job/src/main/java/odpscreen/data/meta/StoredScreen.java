package odpscreen.data.meta;

import java.util.function.Consumer;

/**
 * A finished screen, whose rows stay in their file, since many cohorts' would not fit in memory.
 *
 * @param namesAlleles whether its biomarkers are variants that say which allele is counted
 * @param rows reads the file, and hands each row to a receiver
 */
public record StoredScreen(
    StoredSummary summary, boolean namesAlleles, Consumer<Consumer<StoredRow>> rows) {}
