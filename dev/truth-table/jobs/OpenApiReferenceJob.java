import io.swagger.parser.OpenAPIParser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.nio.file.Files;
import java.nio.file.Path;

public class OpenApiReferenceJob extends TaskJob {
  boolean call(String word) throws Exception {
    Files.writeString(Path.of("word.yaml"), "type: string\ntitle: " + word + "\n");
    Path file =
        Files.writeString(
            Path.of("api.yaml").toAbsolutePath(),
            "openapi: 3.1.0\ninfo: {title: a, version: '1'}\npaths: {}\n"
                + "components: {schemas: {Word: {$ref: './word.yaml'}}}\n");
    ParseOptions options = new ParseOptions();
    options.setResolve(true);
    var api = new OpenAPIParser().readLocation(file.toString(), null, options).getOpenAPI();
    return api.getComponents().getSchemas().values().stream()
        .anyMatch(schema -> word.equals(schema.getTitle()));
  }
}
