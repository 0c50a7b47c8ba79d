package dev.entente.lab.trace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes a trace in its stored form: ASCII, with one JSON object on each line. */
final class JsonSink implements StepSink {
  private static final int VERSION = 1;
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .rootValueSeparator("")
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final Writer out;
  private final Map<String, String> options;
  private final JsonGenerator json;
  private boolean begun;

  JsonSink(Writer out, Map<String, String> options) {
    this.out = out;
    this.options = options;
    try {
      json = JSON.createGenerator(out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void accept(Step step, Legend legend) {
    try {
      if (!begun) {
        begun = true;
        writeHeader();
      }
      json.writeStartObject();
      json.writeStringField("step", step.rule());
      writeFields(step.fields);
      endLine();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void writeHeader() throws IOException {
    json.writeStartObject();
    json.writeStringField("format", "entente-trace");
    json.writeNumberField("version", VERSION);
    json.writeObjectFieldStart("options");
    writeFields(options);
    json.writeEndObject();
    endLine();
  }

  private void writeFields(Map<String, ?> fields) throws IOException {
    for (Map.Entry<String, ?> field : fields.entrySet()) {
      json.writeFieldName(field.getKey());
      if (field.getValue() instanceof List<?> items) {
        json.writeStartArray();
        for (Object item : items) {
          json.writeObject(item);
        }
        json.writeEndArray();
      } else {
        json.writeObject(field.getValue());
      }
    }
  }

  private void endLine() throws IOException {
    json.writeEndObject();
    json.flush();
    out.write('\n');
  }
}
