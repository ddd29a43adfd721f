package odpscreen.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A trial with mutations and a size, which is the better the smaller it is. The drug adds so much
 * to the size of those who carry {@code BRAF}, and so much to the others'.
 */
public record MutationTrial(double inCarriers, double inOthers) {
  private static final int PATIENTS = 400;
  private static final int GENES = 60;

  /** Screens it, and returns what the command printed and wrote to {@code out}. */
  public CommandRun screen(Path out, String flags) throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("id,arm,size,BRAF");
    IntStream.range(1, GENES).forEach(gene -> rows.append(",gene").append(gene));
    for (int i = 0; i < PATIENTS; i++) {
      boolean drug = i % 2 == 0;
      boolean carrier = i % 8 < 2;
      double size = (drug ? carrier ? inCarriers : inOthers : 0) + random.nextGaussian();
      rows.append("\nP")
          .append(i)
          .append(drug ? ",drug," : ",placebo,")
          .append(size)
          .append(carrier ? ",1" : ",0");
      IntStream.range(1, GENES).forEach(gene -> rows.append(random.nextInt(5) == 0 ? ",1" : ",0"));
    }
    Path study = Files.writeString(out.resolveSibling(out.getFileName() + ".csv"), rows + "\n");
    return CommandRun.succeeding(
        "screen --treatment arm --treated drug --outcome size " + flags,
        "--biomarkers",
        study,
        "--out",
        out);
  }
}
