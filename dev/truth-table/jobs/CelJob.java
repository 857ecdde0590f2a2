import dev.cel.common.types.SimpleType;
import dev.cel.compiler.CelCompilerFactory;
import dev.cel.runtime.CelRuntimeFactory;
import java.util.Map;

public class CelJob extends TaskJob {
  boolean call(String word) throws Exception {
    var compiler =
        CelCompilerFactory.standardCelCompilerBuilder().addVar("word", SimpleType.STRING).build();
    var runtime = CelRuntimeFactory.standardCelRuntimeBuilder().build();
    var program = runtime.createProgram(compiler.compile("word + '!'").getAst());
    return program.eval(Map.of("word", word)).equals(word + "!");
  }
}
