import java.io.ByteArrayInputStream;
import org.apache.jena.query.ResultSetFactory;

public class JenaJsonResultsJob extends TaskJob {
  boolean call(String word) throws Exception {
    String row = "{'o': {'type': 'literal', 'value': '" + word + "'}}";
    String json = "{'head': {'vars': ['o']}, 'results': {'bindings': [" + row + "]}}";
    var rows =
        ResultSetFactory.fromJSON(new ByteArrayInputStream(json.replace('\'', '"').getBytes()));
    return rows.next().getLiteral("o").getString().equals(word);
  }
}
