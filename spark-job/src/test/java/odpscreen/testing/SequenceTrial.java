package odpscreen.testing;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;

/**
 * The trial that sequence.R simulates, with strata, a confounder and gaps. An outcome that R does
 * not make is drawn here.
 */
public final class SequenceTrial {
  public static final Map<String, double[]> COLUMNS =
      NumberTable.read(SequenceTrial.class, "/odpscreen/stats/rule/sequence.tsv");

  private SequenceTrial() {}

  public static Trial of(OutcomeType type) {
    boolean[] treated = new boolean[COLUMNS.get("treated").length];
    IntStream.range(0, treated.length).forEach(i -> treated[i] = COLUMNS.get("treated")[i] == 1);
    Outcome outcome =
        COLUMNS.containsKey(type.spelling())
            ? new Outcome(
                type,
                COLUMNS.get(type.spelling()),
                type == OutcomeType.SURVIVAL ? COLUMNS.get("time") : new double[0])
            : Trial.simulated(type, treated.length, 3, 1).patients().outcome();
    return new Trial(
        new Patients(treated, outcome, new double[][] {COLUMNS.get("age")}, whole("stratum")),
        COLUMNS.get("e"),
        IntStream.range(0, 9).mapToObj(k -> COLUMNS.get("b" + k)).toArray(double[][]::new));
  }

  public static int[] whole(String column) {
    return Arrays.stream(COLUMNS.get(column)).mapToInt(value -> (int) value).toArray();
  }
}
