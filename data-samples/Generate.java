import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes the sample trials: {@code java data-samples/Generate.java data-samples}. */
public final class Generate {
  private static final int PATIENTS = 360;
  private static final int BIOMARKERS = 500;
  private static final int NEW_PATIENTS = 12;
  private static final int MUTATED_GENES = 60;
  private static final int SETS = 20;
  private static final int GENES_IN_A_SET = 15;
  private static final String[] STAGES = {"I", "II", "III"};
  private static final String[] SYMPTOMS = {"none", "mild", "moderate", "severe"};

  /** Each role but the last is a pathway: one hidden score a patient, which its genes follow. */
  private enum Role {
    BENEFIT(14, "predictive", "the drug works better when it is high"),
    RESISTANCE(10, "predictive", "the drug works worse when it is high"),
    RISK(20, "prognostic", "both arms do worse when it is high"),
    NOISE(BIOMARKERS - 44, "none", "none");

    final int genes;
    final String kind;
    final String effect;

    Role(int genes, String kind, String effect) {
      this.genes = genes;
      this.kind = kind;
      this.effect = effect;
    }
  }

  /** How a gene follows its role's hidden score. */
  private record Gene(Role role, double loading, double mean, double sd) {
    double value(double score, Random random) {
      return mean
          + sd * (loading * score + Math.sqrt(1 - loading * loading) * random.nextGaussian());
    }
  }

  // Random's algorithm is fixed by its specification, so every JDK writes the same bytes.
  private final Random random;
  private final Random others;
  private final String idFormat;
  private final double[][] pathways = new double[Role.values().length][PATIENTS];
  private final List<Gene> genes = new ArrayList<>();

  private Generate(int seed, String idFormat) {
    random = new Random(seed);
    others = new Random(seed + 1);
    this.idFormat = idFormat;
    for (double[] scores : pathways) {
      for (int i = 0; i < PATIENTS; i++) {
        scores[i] = random.nextGaussian();
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Path directory = Files.createDirectories(Path.of(arguments.length > 0 ? arguments[0] : "."));
    Generate trial = new Generate(1, "P%03d");
    List<Role> roles = trial.roles();
    Files.writeString(directory.resolve("clinical.csv"), trial.clinical());
    Files.writeString(directory.resolve("biomarkers.tsv"), trial.biomarkers(roles));
    Files.writeString(directory.resolve("truth.tsv"), truth(roles));
    Files.writeString(directory.resolve("new-patients.tsv"), trial.newPatients());
    Files.writeString(directory.resolve("gene-sets.gmt"), trial.geneSets());
    Files.writeString(directory.resolve("mutations.tsv"), trial.mutations());

    Path folder = Files.createDirectories(directory.resolve("second-trial"));
    Generate second = new Generate(3, "Q%03d");
    Files.writeString(folder.resolve("clinical.csv"), second.clinical());
    Files.writeString(folder.resolve("biomarkers.tsv"), second.biomarkers(roles));
    Files.writeString(folder.resolve("mutations.tsv"), second.mutations());
  }

  private List<Role> roles() {
    List<Role> roles = new ArrayList<>();
    for (Role role : Role.values()) {
      roles.addAll(Collections.nCopies(role.genes, role));
    }
    Collections.shuffle(roles, random);
    return roles;
  }

  private String clinical() {
    StringBuilder text =
        new StringBuilder(
            "id,arm,age,stage,response,pfs_months,progressed,pfs_ending,tumour_change,flares,watched,symptoms\n");
    for (int i = 0; i < PATIENTS; i++) {
      boolean drug = random.nextBoolean();
      long age = Math.round(61 + 9 * random.nextGaussian());
      int stage = random.nextInt(STAGES.length);
      double gain = 0.8 * score(Role.BENEFIT, i) - 0.7 * score(Role.RESISTANCE, i);
      double risk = 0.7 * score(Role.RISK, i) + 0.02 * (age - 61) + 0.25 * (stage - 1);
      double outlook = (drug ? gain : -gain) - risk;
      boolean response = random.nextDouble() < 1 / (1 + StrictMath.exp(-outlook));
      double progression = -24 * StrictMath.log(random.nextDouble()) * StrictMath.exp(outlook / 2);
      double followUp = 24 + 36 * random.nextDouble();
      List<String> cells =
          List.of(
              patient(i),
              drug ? "drug" : "placebo",
              orMissing(0.01, Long.toString(age)),
              STAGES[stage],
              orMissing(0.01, response ? "1" : "0"),
              format("%.1f", Math.min(progression, followUp)),
              progression <= followUp ? "1" : "0");
      text.append(String.join(",", cells)).append(',');
      text.append(String.join(",", otherOutcomes(outlook, progression <= followUp))).append('\n');
    }
    return text.toString();
  }

  /** How follow-up ended, a measurement, a count with the years watched, and a grade. */
  private List<String> otherOutcomes(double outlook, boolean ended) {
    String ending = others.nextDouble() < 0.2 ? "death" : "progression";
    double change = -10 - 15 * outlook + 25 * others.nextGaussian();
    double years = (50 + others.nextInt(151)) / 100.0;
    // A patient's own rate is gamma with shape 2, which makes the counts negative binomial.
    double expected =
        years
            * StrictMath.exp(-outlook / 2)
            * -StrictMath.log(others.nextDouble() * others.nextDouble());
    int flares = 0;
    while ((expected += StrictMath.log(others.nextDouble())) > 0) {
      flares++;
    }
    double burden = StrictMath.log(1 / others.nextDouble() - 1) - outlook;
    return List.of(
        ended ? ending : "censored",
        format("%.1f", Math.max(-100, change)),
        Integer.toString(flares),
        format("%.2f", years),
        SYMPTOMS[(int) Math.max(0, Math.min(3, Math.floor(burden / 1.3 + 2)))]);
  }

  private StringBuilder header() {
    StringBuilder text = new StringBuilder("biomarker");
    for (int i = 0; i < PATIENTS; i++) {
      text.append('\t').append(patient(i));
    }
    return text.append('\n');
  }

  /** The first gene's mutation switches the pathway of benefit on; the others are noise. */
  private String mutations() {
    StringBuilder text = header();
    for (int k = 0; k < MUTATED_GENES; k++) {
      double share = 0.05 + 0.25 * random.nextDouble();
      text.append(format("mut%02d", k + 1));
      for (int i = 0; i < PATIENTS; i++) {
        boolean carrier =
            k == 0
                ? score(Role.BENEFIT, i) + 0.3 * random.nextGaussian() > 0.5
                : random.nextDouble() < share;
        text.append(carrier ? "\t1" : "\t0");
      }
      text.append('\n');
    }
    return text.toString();
  }

  private String biomarkers(List<Role> roles) {
    StringBuilder text = header();
    for (int k = 0; k < BIOMARKERS; k++) {
      Role role = roles.get(k);
      double loading = role == Role.NOISE ? 0 : 0.5 + 0.35 * random.nextDouble();
      Gene gene =
          new Gene(role, loading, 5 + 3 * random.nextDouble(), 0.5 + 0.5 * random.nextDouble());
      genes.add(gene);
      boolean failedProbe = role == Role.NOISE && k % 200 == 100;
      text.append(gene(k));
      for (int i = 0; i < PATIENTS; i++) {
        double value = gene.value(score(role, i), random);
        text.append('\t').append(orMissing(failedProbe ? 0.4 : 0.002, format("%.2f", value)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** The same genes in patients who were not in the trial. */
  private String newPatients() {
    double[][] scores = new double[Role.values().length][NEW_PATIENTS];
    for (double[] role : scores) {
      Arrays.setAll(role, i -> random.nextGaussian());
    }
    StringBuilder text = new StringBuilder("biomarker");
    for (int i = 0; i < NEW_PATIENTS; i++) {
      text.append(format("\tN%02d", i + 1));
    }
    for (int k = 0; k < BIOMARKERS; k++) {
      text.append('\n').append(gene(k));
      for (double score : scores[genes.get(k).role.ordinal()]) {
        text.append(format("\t%.2f", genes.get(k).value(score, random)));
      }
    }
    return text.append('\n').toString();
  }

  /** The first sets are about half of one pathway and half noise, and the rest all noise. */
  private String geneSets() {
    StringBuilder text = new StringBuilder();
    for (int set = 0; set < SETS; set++) {
      Role role = Role.values()[Math.min(set, Role.NOISE.ordinal())];
      List<String> members =
          new ArrayList<>(drawn(role, role == Role.NOISE ? 0 : GENES_IN_A_SET / 2));
      members.addAll(drawn(Role.NOISE, GENES_IN_A_SET - members.size()));
      Collections.sort(members);
      String name =
          role == Role.NOISE ? format("RANDOM_%02d", set - role.ordinal() + 1) : role + "_PATHWAY";
      text.append(String.join("\t", name, "simulated", String.join("\t", members))).append('\n');
    }
    return text.toString();
  }

  private List<String> drawn(Role role, int count) {
    List<String> names = new ArrayList<>();
    for (int k = 0; k < BIOMARKERS; k++) {
      if (genes.get(k).role == role) {
        names.add(gene(k));
      }
    }
    Collections.shuffle(names, random);
    return names.subList(0, count);
  }

  private static String truth(List<Role> roles) {
    StringBuilder text = new StringBuilder("biomarker\trole\teffect\n");
    for (int k = 0; k < BIOMARKERS; k++) {
      text.append(String.join("\t", gene(k), roles.get(k).kind, roles.get(k).effect)).append('\n');
    }
    return text.toString();
  }

  private double score(Role role, int patient) {
    return pathways[role.ordinal()][patient];
  }

  private String orMissing(double share, String value) {
    return random.nextDouble() < share ? "NA" : value;
  }

  private String patient(int i) {
    return format(idFormat, i + 1);
  }

  private static String gene(int k) {
    return format("gene%03d", k + 1);
  }

  private static String format(String pattern, Number value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
