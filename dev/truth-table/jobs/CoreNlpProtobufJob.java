import edu.stanford.nlp.pipeline.ProtobufAnnotationSerializer;
import edu.stanford.nlp.pipeline.StanfordCoreNLP;
import java.io.ByteArrayOutputStream;
import java.util.Properties;

public class CoreNlpProtobufJob extends TaskJob {
  boolean call(String word) throws Exception {
    Properties settings = new Properties();
    settings.setProperty("annotators", "tokenize");
    var bytes = new ByteArrayOutputStream();
    new ProtobufAnnotationSerializer().write(new StanfordCoreNLP(settings).process(word), bytes);
    return bytes.toString().contains(word);
  }
}
