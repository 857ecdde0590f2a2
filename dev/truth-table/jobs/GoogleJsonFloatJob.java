import com.google.api.client.json.GenericJson;
import com.google.api.client.json.gson.GsonFactory;

public class GoogleJsonFloatJob extends TaskJob {
  boolean call(String word) throws Exception {
    return GsonFactory.getDefaultInstance()
        .toString(new GenericJson().set(word, 1.5f))
        .contains("1.5");
  }
}
