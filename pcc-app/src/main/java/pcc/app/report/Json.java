package pcc.app.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import pcc.app.files.CsvOutput;

/** The data of a page: text, numbers, booleans, arrays of doubles, lists, and more of these. */
public final class Json {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Sets a field, and returns this object. A number that is not finite becomes null. */
  public Json with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  /** Returns JSON that is safe inside a script element, as no {@code <} is left to end it. */
  String embedded() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(this, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Json object) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeStartArray();
      for (double number : numbers) {
        write(number, json);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      json.writeNumber(Double.isFinite(number) ? CsvOutput.format(number) : "null");
    } else {
      json.writeObject(value);
    }
  }
}
