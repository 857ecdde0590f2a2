import org.mlflow.tracking.MlflowClient;

public class MlflowJob extends TaskJob {
  boolean call(String word) throws Exception {
    String url = LocalServer.answeringJson("{'experiment_id': '7'}");
    return new MlflowClient(url).createExperiment(word).equals("7");
  }
}
