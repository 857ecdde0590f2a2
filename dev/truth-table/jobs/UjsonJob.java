import ujson.Readable;
import ujson.Value;

public class UjsonJob extends TaskJob {
  boolean call(String word) throws Exception {
    Value json = ujson.package$.MODULE$.read(Readable.fromString("[\"" + word + "\"]"), false);
    return json.arr().apply(0).str().equals(word);
  }
}
