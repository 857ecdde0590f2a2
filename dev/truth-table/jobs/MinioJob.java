import io.minio.GetObjectArgs;
import io.minio.MinioClient;

public class MinioJob extends TaskJob {
  boolean call(String word) throws Exception {
    MinioClient client =
        MinioClient.builder()
            .endpoint(LocalServer.storing(word))
            .region("us-east-1")
            .credentials("user", "password")
            .build();
    var object = client.getObject(GetObjectArgs.builder().bucket("data").object("word").build());
    return new String(object.readAllBytes()).equals(word);
  }
}
