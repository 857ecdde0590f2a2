import java.io.StringWriter;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;

public class VelocityMethodJob extends TaskJob {
  boolean call(String word) throws Exception {
    VelocityContext context = new VelocityContext();
    context.put("a", word);
    StringWriter text = new StringWriter();
    new VelocityEngine().evaluate(context, text, "job", "$a.length()");
    return text.toString().equals("" + word.length());
  }
}
