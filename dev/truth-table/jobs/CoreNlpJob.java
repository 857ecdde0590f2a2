import edu.stanford.nlp.pipeline.StanfordCoreNLP;
import java.util.Properties;

public class CoreNlpJob extends TaskJob {
  boolean call(String word) throws Exception {
    Properties settings = new Properties();
    settings.setProperty("annotators", "tokenize");
    var document = new StanfordCoreNLP(settings).processToCoreDocument("I like " + word + ". Yes.");
    return document.sentences().get(0).tokens().get(2).word().equals(word);
  }
}
