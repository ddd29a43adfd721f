package odpscreen.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Engine;
import odpscreen.engine.InMemory;
import odpscreen.engine.Partitioned;
import odpscreen.io.open.LogCpm;
import odpscreen.io.open.Sources;

/** A matrix opened as a run opens it, with what was said on the way. */
public record Opened(Sources sources, Options options, Warnings warnings) {
  /** Opens it in memory. The flags go by name and value, without their dashes. */
  public static Opened of(Object biomarkers, String... flags) {
    return of(InMemory.ONE_THREAD, biomarkers, flags);
  }

  public static Opened onSpark(Object biomarkers, String... flags) {
    return of(Matrices.spark(), biomarkers, flags);
  }

  public static Opened of(Engine engine, Object biomarkers, String... flags) {
    Map<String, Object> named = new HashMap<>(Map.of("biomarkers", biomarkers.toString()));
    for (int i = 0; i < flags.length; i += 2) {
      named.put(flags[i], flags[i + 1]);
    }
    Options options = Options.DEFAULTS.withNamed(named, Options.ofScreen());
    Warnings warnings = new Warnings();
    return new Opened(
        Sources.open(engine, Matrices.storage(engine), InputSpec.of(options), warnings),
        options,
        warnings);
  }

  public MatrixSource matrix() {
    return sources.matrix();
  }

  public ReadMatrix read() {
    return read(allColumns());
  }

  /** The values of some samples, after any transform. */
  public ReadMatrix read(int... columns) {
    return ReadMatrix.of(matrix(), samples(columns), tiles(columns));
  }

  /** All that reading and surveying the values warns of. */
  public String said() {
    ValueSurvey survey = new ValueSurvey(matrix().patients().size());
    tiles(allColumns()).forEach(survey::add);
    survey.warn(options, warnings);
    return String.join("\n", warnings.messages());
  }

  /** The names of the rows that a screen would give this status before any fit. */
  public List<String> namesWith(Status status) {
    List<String> names = new ArrayList<>();
    double[] values = new double[matrix().patients().size()];
    Standardiser standardiser = new Standardiser(Preprocessing.of(options));
    for (Tile tile : tiles(allColumns())) {
      for (int row = 0; row < tile.size(); row++) {
        if (standardiser.standardise(tile, row, values) == status) {
          names.add(tile.labels().get(row, 0));
        }
      }
    }
    return names;
  }

  private int[] allColumns() {
    return IntStream.range(0, matrix().patients().size()).toArray();
  }

  private List<String> samples(int[] columns) {
    return Arrays.stream(columns).mapToObj(matrix().patients()::get).toList();
  }

  private List<Tile> tiles(int[] columns) {
    Partitioned<Tile> read = sources.tiles(columns);
    List<Tile> tiles = new ArrayList<>();
    (options.get(MethodOptions.TRANSFORM) == Transform.LOG_CPM
            ? LogCpm.of(read, samples(columns), sources.matrixName(), options, warnings)
            : read)
        .collect(1, tiles::add);
    return tiles;
  }
}
