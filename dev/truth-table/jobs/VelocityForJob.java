import java.io.StringWriter;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;

public class VelocityForJob extends TaskJob {
  boolean call(String word) throws Exception {
    VelocityEngine engine = new VelocityEngine();
    // The older name of runtime.custom_directives, which both 1.x and 2.x read.
    engine.setProperty("userdirective", "org.apache.velocity.runtime.directive.contrib.For");
    engine.init();
    VelocityContext context = new VelocityContext();
    context.put("words", new String[] {word});
    StringWriter text = new StringWriter();
    engine.evaluate(context, text, "job", "#for($a in $words index $i)$i$a#end");
    return text.toString().equals("0" + word);
  }
}
