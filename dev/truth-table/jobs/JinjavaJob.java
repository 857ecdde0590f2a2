import com.hubspot.jinjava.Jinjava;
import java.util.Map;

public class JinjavaJob extends TaskJob {
  boolean call(String word) throws Exception {
    return new Jinjava().render("Hello, {{ name }}!", Map.of("name", word)).contains(word);
  }
}
