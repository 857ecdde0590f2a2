import com.google.cloud.NoCredentials;
import com.google.cloud.storage.Storage;
import com.google.cloud.storage.StorageOptions;

public class GcsJob extends TaskJob {
  boolean call(String word) throws Exception {
    Storage storage =
        StorageOptions.newBuilder()
            .setHost(LocalServer.storing(word))
            .setProjectId("project")
            .setCredentials(NoCredentials.getInstance())
            .build()
            .getService();
    return new String(storage.readAllBytes("data", "word")).equals(word);
  }
}
