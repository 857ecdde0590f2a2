import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;

public class EveritJob extends TaskJob {
  boolean call(String word) throws Exception {
    var schema = SchemaLoader.load(new JSONObject("{\"required\": [\"" + word + "\"]}"));
    schema.validate(new JSONObject().put(word, 1));
    try {
      schema.validate(new JSONObject());
      return false;
    } catch (ValidationException expected) {
      return expected.getMessage().contains(word);
    }
  }
}
