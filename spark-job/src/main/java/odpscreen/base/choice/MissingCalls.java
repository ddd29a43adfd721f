package odpscreen.base.choice;

/**
 * What a VCF's {@code ./.} means. Where single samples' files were merged, it stands for "no
 * variant was called".
 */
public enum MissingCalls implements Choice {
  MISSING,
  REFERENCE
}
