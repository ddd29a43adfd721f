package odpscreen.io.format;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;

/** Seeded damage to a valid file, for fuzz tests. */
public final class Damage {
  private static final byte[] TELLING =
      "\t\n\r :,./|#\"<>-_(0129eA".getBytes(StandardCharsets.US_ASCII);

  private Damage() {}

  /** A copy with a few bytes changed, added or dropped, and now and then cut off. */
  public static byte[] of(byte[] whole, SplittableRandom random) {
    ByteArrayOutputStream damaged = new ByteArrayOutputStream();
    int rarity = 1 + whole.length / random.nextInt(1, 5);
    int length = random.nextInt(6) == 0 ? random.nextInt(whole.length) + 1 : whole.length;
    for (int i = 0; i < length; i++) {
      if (random.nextInt(rarity) > 0) {
        damaged.write(whole[i]);
        continue;
      }
      for (int added = random.nextInt(3); added > 0; added--) {
        damaged.write(
            random.nextInt(4) == 0 ? random.nextInt(256) : TELLING[random.nextInt(TELLING.length)]);
      }
    }
    return damaged.toByteArray();
  }
}
