import io.swagger.parser.OpenAPIParser;

public class OpenApiJob extends TaskJob {
  boolean call(String word) throws Exception {
    String yaml = "openapi: 3.0.1\ninfo:\n  title: " + word + "\n  version: '1'\npaths: {}\n";
    var api = new OpenAPIParser().readContents(yaml, null, null).getOpenAPI();
    return api.getInfo().getTitle().equals(word);
  }
}
