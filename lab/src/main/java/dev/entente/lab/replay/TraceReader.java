package dev.entente.lab.replay;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses a trace into lines, each of which is a JSON object. Any Unicode encoding and any line
 * ending are accepted.
 */
final class TraceReader {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  /** Stands for any value that no step has a use for. */
  private static final Object OTHER = new Object();

  private final JsonParser parser;
  private int last = 1;

  TraceReader(InputStream input) throws IOException {
    try {
      parser = JSON.createParser(input);
    } catch (CharConversionException notText) {
      throw new Rejection(1, "this is not Unicode text");
    }
  }

  /** The number of the line that was read last. */
  int last() {
    return last;
  }

  /** The next line, or null at the end. */
  @Nullable TraceLine next() throws IOException {
    boolean begun = false;
    try {
      if (parser.nextToken() == null) {
        return null;
      }
      begun = true;
      last = parser.currentTokenLocation().getLineNr();
      return new TraceLine(last, fields());
    } catch (JsonProcessingException | CharConversionException fault) {
      throw new Rejection(begun ? last : parser.currentLocation().getLineNr(), describe(fault));
    }
  }

  private String describe(IOException fault) {
    if (fault instanceof JsonEOFException) {
      return "the trace is cut off within this line";
    }
    if (fault instanceof StreamConstraintsException) {
      return "a value is too long or nested too deeply";
    }
    String cause =
        fault instanceof JsonProcessingException json
            ? json.getOriginalMessage()
            : String.valueOf(fault.getMessage());
    return "not JSON: " + cause.replaceFirst("(?s)(: | \\(for ).*", "");
  }

  private Map<String, Object> fields() throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      throw new Rejection(last, "each line of a trace is a JSON object");
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      fields.put(name, parser.nextToken() == JsonToken.START_ARRAY ? list() : scalar());
    }
    return fields;
  }

  private List<Object> list() throws IOException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(scalar());
    }
    return items;
  }

  private Object scalar() throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_STRING) {
      return parser.getText();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    if (token == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() == JsonParser.NumberType.INT
        && parser.getIntValue() != Integer.MIN_VALUE) {
      return parser.getIntValue();
    }
    parser.skipChildren();
    return OTHER;
  }
}
