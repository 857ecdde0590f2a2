import org.asynchttpclient.AsyncHttpClient;
import org.asynchttpclient.Dsl;

public class AsyncHttpJob extends TaskJob {
  boolean call(String word) throws Exception {
    AsyncHttpClient client = Dsl.asyncHttpClient();
    var response = client.prepareGet(LocalServer.answering(word)).execute().get();
    return response.getResponseBody().equals(word);
  }
}
