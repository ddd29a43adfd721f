package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.Haploid;
import odpscreen.base.choice.Transform;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.rule.Label;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.data.rule.Validation;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.stats.fdr.EffectMixture;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.scan.PreparedStudy;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.stats.test.ZBins;

/**
 * Trains a score on each of several sets of a study's patients, in one pass over the biomarkers.
 */
final class Training {
  /** A score, and its value for every patient of the study, trained on or not. */
  record Trained(Signature signature, double[] scores) {}

  /** One set, as the executors get it. */
  private record Trainees(int[] places, Contrast contrast) implements Serializable {}

  private record Weighted(Shortlists.Candidate candidate, double weight) {}

  private final PreparedStudy study;
  private final List<int[]> sets;
  private final Shortlists shortlists;
  private final List<List<Weighted>> chosen;
  private final NamedRows rows;

  /** Each set holds rising places. The study's tiles are read twice, so they should be cached. */
  Training(PreparedStudy study, List<int[]> sets) {
    this.study = study;
    this.sets = sets;
    Options options = study.options();
    int everybody = study.patients().size();
    int size = options.get(RuleOptions.RULE_SIZE);
    List<Trainees> trainees = new ArrayList<>();
    for (int[] places : sets) {
      PreparedStudy some = study.subset(places);
      trainees.add(new Trainees(places, some.model()));
    }
    shortlists =
        study
            .tiles()
            .reduce(
                tiles -> shortlist(tiles, trainees, everybody, options),
                sets.size() * (4L * ZBins.COUNT + 1000L * size) + 16L * everybody,
                Shortlists::merged);
    chosen = IntStream.range(0, sets.size()).mapToObj(set -> heaviest(set, size)).toList();
    Set<String> names =
        chosen.stream()
            .flatMap(List::stream)
            .flatMap(
                one ->
                    Label.of(one.candidate.labels, study.annotationColumns(), false)
                        .names()
                        .stream())
            .collect(Collectors.toSet());
    rows =
        new NamedRows(
            study.tiles(),
            everybody,
            study.annotationColumns(),
            names,
            options.find(InputOptions.HAPLOID) != Haploid.DIPLOID);
  }

  ValueSurvey survey() {
    return shortlists.survey();
  }

  long biomarkers() {
    return shortlists.biomarkers();
  }

  /** Empty where the set's patients allow no score. */
  Optional<Trained> trained(int set) {
    if (chosen.get(set).isEmpty()) {
      return Optional.empty();
    }
    Alignment alignment = new Alignment(rows.labels());
    List<NamedRows.Place> places = rows.places();
    List<Term> terms = new ArrayList<>();
    for (Weighted one : chosen.get(set)) {
      Shortlists.Candidate candidate = one.candidate;
      NamedRows.Place place = new NamedRows.Place(candidate.order, candidate.row);
      Label label = rows.labelAt(place);
      List<NamedRows.Place> alike = alignment.candidates(label).stream().map(places::get).toList();
      terms.add(
          new Term(
              label.name(),
              label.annotations(),
              1 + alike.indexOf(place),
              alike.size(),
              one.weight,
              candidate.mean,
              candidate.sd));
    }
    Transform transform = study.options().get(MethodOptions.TRANSFORM);
    Standardiser moments = new Standardiser(Preprocessing.NONE);
    double[] sums = new Signature(transform, terms, 1).scores(rows);
    if (moments.standardise("", Vectors.pick(sums, sets.get(set))) != Status.OK) {
      return Optional.empty();
    }
    Signature signature = new Signature(transform, List.copyOf(terms), moments.sd());
    // Summed again, so that they are to the last bit what the saved rule gives.
    return Optional.of(new Trained(signature, signature.scores(rows)));
  }

  private List<Weighted> heaviest(int set, int size) {
    EffectMixture mixture = new EffectMixture(shortlists.histogram(set));
    return shortlists
        .candidates(set)
        .map(candidate -> new Weighted(candidate, mixture.shrunkenZ(candidate.z)))
        .filter(one -> one.weight != 0)
        .sorted(
            Comparator.<Weighted>comparingDouble(one -> -Math.abs(one.weight))
                .thenComparing(Weighted::candidate, Shortlists.STRONGEST))
        .limit(size)
        .toList();
  }

  private static Shortlists shortlist(
      Iterator<Tile> tiles, List<Trainees> sets, int everybody, Options options) {
    Shortlists shortlists =
        new Shortlists(sets.size(), options.get(RuleOptions.RULE_SIZE), everybody);
    if (!tiles.hasNext()) {
      return shortlists;
    }
    List<SetScorer> scorers =
        IntStream.range(0, sets.size())
            .filter(
                set ->
                    Validation.canFit(
                        sets.get(set).contrast.patients(), sets.get(set).contrast.propensity()))
            .mapToObj(set -> new SetScorer(set, sets.get(set), options))
            .toList();
    double[] values = new double[everybody];
    tiles.forEachRemaining(
        tile -> {
          shortlists.survey(tile);
          for (int row = 0; row < tile.size(); row++) {
            if (tile.labels().has(row, RowMark.NOT_A_BIOMARKER)
                || tile.labels().has(row, RowMark.NEVER_COUNTED)) {
              continue;
            }
            tile.copy(row, values);
            String name = tile.labels().get(row, 0);
            for (SetScorer scorer : scorers) {
              scorer.score(tile, row, name, values, shortlists);
            }
          }
        });
    return shortlists;
  }

  /** Sees only its own patients' outcomes. */
  private static final class SetScorer {
    private final int set;
    private final int[] places;
    private final InteractionScorer scorer;
    private final Standardiser withinStrata;
    private final Standardiser overall;
    private final double[] x;

    SetScorer(int set, Trainees trainees, Options options) {
      this.set = set;
      places = trainees.places;
      scorer = new InteractionScorer(trainees.contrast);
      withinStrata = new Standardiser(Preprocessing.of(options), trainees.contrast.patients());
      overall = new Standardiser(Preprocessing.of(options));
      x = new double[places.length];
    }

    void score(Tile tile, int row, String name, double[] values, Shortlists into) {
      Vectors.gather(values, places, x);
      if (withinStrata.standardise(name, x) != Status.OK) {
        return;
      }
      InteractionScorer.Score score = scorer.score(x);
      if (score.status() == Status.OK) {
        into.add(
            set,
            score.z(),
            () -> {
              overall.standardise(name, Vectors.pick(values, places));
              return new Shortlists.Candidate(tile, row, score.z(), overall.mean(), overall.sd());
            });
      }
    }
  }
}
