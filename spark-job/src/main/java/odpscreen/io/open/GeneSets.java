package odpscreen.io.open;

import java.util.List;
import java.util.Map;

/**
 * Named sets of genes.
 *
 * @param source where they were read, for messages
 * @param genes each set's, in the input's order
 */
public record GeneSets(String source, Map<String, List<String>> genes) {}
