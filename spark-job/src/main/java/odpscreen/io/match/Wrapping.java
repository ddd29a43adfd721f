package odpscreen.io.match;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import odpscreen.base.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The text that nearly all of a matrix's sample names have around the patient's id, as in {@code
 * star/P01.sorted.bam} or {@code LFQ intensity P01}.
 *
 * @param depth which part of a path holds the id, counted from 0 at the last part
 */
record Wrapping(int depth, String before, String after) {
  private static final double MIN_PROPORTION_WRAPPED = 0.8;
  private static final int LONGEST_NAME = 300;

  /** An id starts after punctuation. It ends before punctuation, or before what STAR appends. */
  private static final Pattern END =
      Pattern.compile("(?<=[\\p{L}\\p{N}])(?=[^\\p{L}\\p{N}]|Aligned|ReadsPerGene|$)");

  private static final Pattern START = Pattern.compile("(?<![\\p{L}\\p{N}])(?=[\\p{L}\\p{N}])");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** The clinical id of each sample under the best wrapping, or the reason why it can't be used. */
  record Found(Map<String, String> partners, String description, @Nullable String refusal) {}

  static Optional<Found> find(Set<String> samples, Set<String> ids) {
    Map<String, List<String>> byKey = ids.stream().collect(Collectors.groupingBy(Wrapping::key));
    Map<Wrapping, Map<String, String>> found = new LinkedHashMap<>();
    samples.stream()
        .filter(sample -> sample.length() <= LONGEST_NAME)
        .forEach(sample -> gather(sample, byKey, found));
    Wrapping best =
        found.keySet().stream()
            .max(
                Comparator.comparing(
                        (Wrapping one) ->
                            Set.copyOf(found.getOrDefault(one, Map.of()).values()).size())
                    .thenComparing(one -> -one.before.length() - one.after.length()))
            .orElse(null);
    if (best == null) {
      return Optional.empty();
    }
    Map<String, String> partners = found.getOrDefault(best, Map.of());
    if (2 * partners.size() < Math.min(samples.size(), ids.size())) {
      return Optional.empty();
    }
    List<String> others = samples.stream().filter(sample -> !best.fits(sample)).toList();
    boolean shared = others.size() <= Math.max(1, (1 - MIN_PROPORTION_WRAPPED) * samples.size());
    boolean oneToOne = Set.copyOf(partners.values()).size() == partners.size();
    Set<String> taken = Set.copyOf(partners.values());
    // A patient may have a second sample in another wrapping, such as P01_post beside P01_pre, or
    // "iBAQ P01" beside "Intensity P01".
    Optional<String> second =
        found.entrySet().stream()
            .filter(rival -> rival.getKey().depth == best.depth && rival.getValue().size() > 1)
            .flatMap(rival -> rival.getValue().entrySet().stream())
            .filter(pair -> !best.fits(pair.getKey()) && taken.contains(pair.getValue()))
            .map(Map.Entry::getKey)
            .findFirst();
    String description =
        "the wrapping "
            + Words.quote(
                (best.hasFolders(partners.keySet()) ? ".../" : "")
                    + best.before
                    + "ID"
                    + best.after
                    + (best.depth > 0 ? "/..." : ""));
    if (shared && oneToOne && second.isEmpty()) {
      return Optional.of(new Found(partners, description, null));
    }
    return Optional.of(
        new Found(
            Map.of(),
            description,
            "Allowing for "
                + description
                + " would match ids, but "
                + (oneToOne
                    ? "there are also names such as "
                        + Words.quote(second.orElseGet(() -> others.get(0)))
                    : "gives a patient several samples")
                + ". "
                + "Keep only the samples that you want, such as those from before treatment, or add a clinical column with their full names."
                + (oneToOne ? best.choice(found.keySet(), second.orElse("")) : "")));
  }

  /**
   * Advises how to choose between this wrapping and that of a patient's second column, if they are
   * two measures.
   */
  private String choice(Set<Wrapping> all, String second) {
    return all.stream()
        .filter(other -> depth == 0 && other.depth == 0 && other.fits(second))
        .filter(other -> other.before.equals(before) != other.after.equals(after))
        .map(
            other ->
                other.before.equals(before)
                    ? List.of(after, other.after)
                    : List.of(before, other.before))
        .filter(texts -> !texts.contains(""))
        .findFirst()
        .map(
            texts ->
                " Or name the kind of column to read with --measure-suffix, such as %s or %s."
                    .formatted(Words.quote(texts.get(0)), Words.quote(texts.get(1))))
        .orElse("");
  }

  /** Records every wrapping under which a part of the sample's name is exactly one clinical id. */
  private static void gather(
      String sample, Map<String, List<String>> byKey, Map<Wrapping, Map<String, String>> found) {
    String[] parts = parts(sample);
    for (int depth = 0; depth < parts.length; depth++) {
      String part = parts[parts.length - 1 - depth];
      int[] ends = positions(END, part);
      for (int start : positions(START, part)) {
        for (int end : ends) {
          List<String> same =
              end > start
                  ? byKey.getOrDefault(key(part.substring(start, end)), List.of())
                  : List.of();
          if (same.size() == 1 && end - start < sample.length()) {
            found
                .computeIfAbsent(
                    new Wrapping(depth, part.substring(0, start), part.substring(end)),
                    none -> new LinkedHashMap<>())
                .put(sample, same.get(0));
          }
        }
      }
    }
  }

  private boolean fits(String sample) {
    String[] parts = parts(sample);
    return depth < parts.length
        && parts[parts.length - 1 - depth].startsWith(before)
        && parts[parts.length - 1 - depth].endsWith(after);
  }

  private boolean hasFolders(Set<String> samples) {
    return samples.stream().anyMatch(sample -> parts(sample).length > depth + 1);
  }

  private static String[] parts(String sample) {
    return sample.split("[/\\\\]", -1);
  }

  private static int[] positions(Pattern boundary, String text) {
    return boundary.matcher(text).results().mapToInt(MatchResult::start).toArray();
  }

  /** Ignores case and the kind of punctuation, since R turns slashes and dashes into dots. */
  private static String key(String id) {
    return PUNCTUATION.matcher(id).replaceAll(".").toLowerCase(Locale.ROOT);
  }
}
