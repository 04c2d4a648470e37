package pcc.app.report;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import pcc.app.files.CsvOutput;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The data of a page: text, numbers, booleans, arrays of numbers, lists, and more of these. */
public final class Json {
  private static final int DIGITS = 12;

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Sets a field, and returns this object. A number that is not finite becomes null. */
  public Json with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  /** Returns JSON that is safe inside a script element, as no {@code <} is left to end it. */
  String embedded() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      write(this, json);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(Object value, JsonGenerator json) {
    if (value instanceof Json object) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        json.writeName(field.getKey());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof double[] numbers) {
      json.writeStartArray();
      for (double number : numbers) {
        write(number, json);
      }
      json.writeEndArray();
    } else if (value instanceof Number number) {
      write(number.doubleValue(), json);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else {
      json.writeString((String) value);
    }
  }

  private static void write(double number, JsonGenerator json) {
    if (!Double.isFinite(number)) {
      json.writeNull();
    } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      json.writeNumber((long) number);
    } else {
      json.writeNumber(CsvOutput.format(number, DIGITS));
    }
  }
}
