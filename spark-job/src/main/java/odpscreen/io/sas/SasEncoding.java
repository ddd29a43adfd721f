package odpscreen.io.sas;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.error.InputException;
import odpscreen.io.text.CellText;
import org.jspecify.annotations.Nullable;

/** Decodes the text of a SAS data set, whose header gives its encoding as a number. */
final class SasEncoding {
  /**
   * Each entry has a number, and then Java's names for the encodings of that number and of those
   * that follow it.
   */
  private static final List<String> CHARSETS =
      List.of(
          "20 UTF-8",
          "29 ISO-8859-1 ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7 ISO-8859-8 ISO-8859-9",
          "39 x-iso-8859-11 ISO-8859-15 IBM437 IBM850 IBM852 IBM857 IBM00858 IBM862 IBM864 IBM865 IBM866 IBM869 x-windows-874 x-IBM921 x-IBM922 x-IBM1129",
          "56 x-IBM737 IBM775 IBM860 IBM863 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258",
          "69 x-MacRoman x-MacArabic x-MacHebrew x-MacGreek x-MacThai",
          "75 x-MacTurkish x-MacUkraine",
          "118 x-windows-950 x-EUC-TW",
          "123 Big5",
          "125 GB18030 GBK",
          "128 x-IBM1381",
          "134 EUC-JP",
          "136 x-windows-949 x-IBM942 windows-31j",
          "140 EUC-KR x-windows-949 x-windows-949",
          "163 x-MacIceland",
          "167 ISO-2022-JP ISO-2022-KR ISO-2022-CN",
          "205 GB18030",
          "242 ISO-8859-13",
          "245 x-MacCroatian x-MacCyrillic x-MacRomania x-SJIS_0213");

  /** These say nothing of bytes beyond ASCII: unspecified, ASCII itself, and "any". */
  private static final Set<Integer> UNSPECIFIED = Set.of(0, 28, 204);

  private final String source;
  private final int code;
  private final @Nullable Charset charset;

  /** {@code given} is the user's code page, which overrules the file's; or null. */
  SasEncoding(String source, int code, @Nullable String given) {
    this.source = source;
    this.code = code;
    charset =
        Stream.concat(
                Stream.ofNullable(given),
                CHARSETS.stream()
                    .map(entry -> entry.split(" ", -1))
                    .flatMap(
                        entry ->
                            Arrays.stream(entry)
                                .skip(1)
                                .skip(
                                    code >= Integer.parseInt(entry[0])
                                        ? code - Integer.parseInt(entry[0])
                                        : entry.length)
                                .limit(1)))
            .filter(Charset::isSupported)
            .findFirst()
            .map(Charset::forName)
            .orElse(null);
  }

  /** Some bytes as text, without the spaces and zeros that pad them. */
  String text(byte[] bytes, int start, int length) {
    int end = start + length;
    while (end > start && (bytes[end - 1] == ' ' || bytes[end - 1] == 0)) {
      end--;
    }
    if (charset != null) {
      return new String(bytes, start, end - start, charset);
    }
    if (!UNSPECIFIED.contains(code) && IntStream.range(start, end).anyMatch(at -> bytes[at] < 0)) {
      throw new InputException(
          source
              + " has text in SAS's encoding number "
              + code
              + ", which is not known here. Name a code page with --encoding, or save it from SAS with ENCODING='utf-8'.");
    }
    return CellText.decode(bytes, start, end, CellText.DEFAULT_CODE_PAGE);
  }
}
