import org.apache.jena.query.QueryExecutionFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;

public class JenaJob extends TaskJob {
  boolean call(String word) throws Exception {
    Model model = RDFParser.fromString("<urn:a:a> <urn:a:b> '" + word + "' .", Lang.TTL).toModel();
    var rows = QueryExecutionFactory.create("SELECT ?o { ?s ?p ?o }", model).execSelect();
    return rows.next().getLiteral("o").getString().equals(word);
  }
}
