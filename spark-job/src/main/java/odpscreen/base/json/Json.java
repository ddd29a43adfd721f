package odpscreen.base.json;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import odpscreen.base.choice.Choice;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields keep their order, and the one mapper that reads and writes JSON. */
public final class Json {
  /**
   * This mapper names a record's components in snake case, writes a {@link Choice} as its spelling,
   * and writes a number that is not finite as null.
   */
  public static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .registerModule(
              new SimpleModule()
                  .addSerializer(Choice.class, writtenAs(Choice::spelling))
                  .addSerializer(Double.class, new FiniteNumber())
                  .addSerializer(double.class, new FiniteNumber())
                  .addSerializer(
                      double[].class, writtenAs(x -> Arrays.stream(x).boxed().toList())));

  private static final int DIGITS = 5;

  @JsonValue private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Sets a field to anything that {@link #MAPPER} can write. */
  public Json put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  public void putAll(Json other) {
    fields.putAll(other.fields);
  }

  /**
   * Rounds to five significant digits, which is more than a figure shows and a third of the bytes.
   */
  public static double rounded(double value) {
    double size = Math.abs(value);
    if (!(size > 1e-15 && size < 1e4)) {
      return value;
    }
    double scale = Math.pow(10, DIGITS - 1 - Math.floor(Math.log10(size)));
    return Math.rint(value * scale) / scale;
  }

  public static double[] rounded(double[] values) {
    return Arrays.stream(values).map(Json::rounded).toArray();
  }

  /** Returns the text of a JSON file that people may read too, with a line for each value. */
  public static String indented(Object value) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter);
    return text(MAPPER.writer(printer), value) + "\n";
  }

  /**
   * Writes this as ASCII with no "&lt;", so that no text in it can end the script element that
   * holds it.
   */
  public String forScript() {
    return text(MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII), this)
        .replace("<", "\\u003c");
  }

  /** Writes this indented, and as printable ASCII, so that no text in it can control a terminal. */
  public String forTerminal() {
    return text(
            MAPPER.writerWithDefaultPrettyPrinter().with(JsonWriteFeature.ESCAPE_NON_ASCII), this)
        .replace("\u007f", "\\u007F");
  }

  private static String text(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> JsonSerializer<T> writtenAs(Function<T, Object> form) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializerProvider provider)
          throws IOException {
        provider.defaultSerializeValue(form.apply(value), out);
      }
    };
  }

  private static final class FiniteNumber extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeNumber(Double.isFinite(value) ? value.toString() : "null");
    }
  }
}
