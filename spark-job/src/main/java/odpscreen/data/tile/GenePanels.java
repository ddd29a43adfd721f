package odpscreen.data.tile;

import java.io.Serializable;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The genes that each sequencing panel covers.
 *
 * @param genes by the panel's name; each gene as {@link #key} spells it
 */
public record GenePanels(Map<String, Set<String>> genes) implements Serializable {
  public static final GenePanels NONE = new GenePanels(Map.of());

  /** Genes are compared in any letter case. */
  public static String key(String gene) {
    return gene.toUpperCase(Locale.ROOT);
  }

  public boolean isEmpty() {
    return genes.isEmpty();
  }

  /** The same panels, with only those of their genes that are among some. */
  public GenePanels among(Collection<String> some) {
    Map<String, Set<String>> kept = new TreeMap<>();
    genes.forEach(
        (panel, covered) ->
            kept.put(
                panel,
                some.stream()
                    .map(GenePanels::key)
                    .filter(covered::contains)
                    .collect(Collectors.toCollection(TreeSet::new))));
    return new GenePanels(kept);
  }
}
