package odpscreen.report.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.text.Words;

/**
 * A piece of a page. It is built from elements and text, never from markup, so that users' text
 * stays text.
 */
final class Html {
  static final Html NONE = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Joins pieces and collections of them; anything else is written as text. */
  static Html of(Object... children) {
    return new Html(
        Arrays.stream(children)
            .map(
                child -> {
                  if (child instanceof Collection<?> several) {
                    return of(several.toArray()).markup;
                  }
                  return child instanceof Html piece
                      ? piece.markup
                      : escaped(Words.printable(child.toString()));
                })
            .collect(Collectors.joining()));
  }

  /** Makes an element from its tag and any classes, as in {@code td.number}. */
  static Html element(String selector, Object... children) {
    String[] parts = selector.split("\\.", 2);
    String classes = parts.length == 1 ? "" : " class=\"" + parts[1].replace('.', ' ') + "\"";
    return new Html("<" + parts[0] + classes + ">" + of(children).markup + "</" + parts[0] + ">");
  }

  /** Links to a file by its path from the page's own directory. */
  static Html link(String path, Object... children) {
    String address =
        Stream.of(path.split("/", -1))
            .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
    return new Html("<a href=\"" + address + "\">" + of(children).markup + "</a>");
  }

  /** A table in a card, which scrolls sideways where it is too wide. */
  static Html table(String label, List<Html> titles, List<Html> rows) {
    return element(
        "div.card",
        new Html(
            "<div class=\"scroll\" tabindex=\"0\" role=\"region\" aria-label=\""
                + escaped(label)
                + "\">"),
        element("table", element("thead", element("tr", titles)), element("tbody", rows)),
        new Html("</div>"));
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  @Override
  public String toString() {
    return markup;
  }
}
