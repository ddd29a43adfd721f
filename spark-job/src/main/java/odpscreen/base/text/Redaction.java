package odpscreen.base.text;

import java.util.regex.Pattern;

/** Takes credentials out of text that is about to be shown or stored. */
public final class Redaction {
  public static final String MASK = "***";

  /**
   * Matches the login in {@code scheme://user:password@}. A password may hold slashes, but a port
   * followed by a path is not one.
   */
  private static final Pattern LOGIN =
      Pattern.compile("(?<=://)(?!\\[)[^/\\s:]*+:(?!\\d{1,5}/)[^\\s@]*+[^\\s/]*@");

  private static final String SECRET_NAME =
      "secret|password|passwd|token|credentials?|signature|(?:access|account|private|api|encryption)[._-]?key";
  private static final Pattern SECRET_KEY = Pattern.compile("(?i)" + SECRET_NAME + "|\\.sas\\.");

  /** Matches a secret parameter of a signed URL. */
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?i)([?&](?:sig|key|[\\w.-]{0,80}(?:" + SECRET_NAME + ")\\w{0,20})=)[^\\s&\"']+");

  /** Matches a secret setting with a dotted name, such as {@code fs.s3a.secret.key=...}. */
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)(\\b(?:spark|fs|hadoop)\\.[\\w.-]{0,200}(?:"
              + SECRET_NAME
              + ")[\\w.-]{0,200}=)[^\\s\"']+");

  private Redaction() {}

  /** Returns the text with each login, URL signature and secret setting masked. */
  public static String of(String text) {
    String masked = text.contains("://") ? LOGIN.matcher(text).replaceAll(MASK + "@") : text;
    if (masked.indexOf('=') < 0) {
      return masked;
    }
    masked = PARAMETER.matcher(masked).replaceAll("$1" + MASK);
    return SETTING.matcher(masked).replaceAll("$1" + MASK);
  }

  /** Says whether a setting or an environment variable of this name holds a credential. */
  public static boolean namesSecret(String key) {
    return SECRET_KEY.matcher(key).find() && !key.endsWith(".provider");
  }
}
