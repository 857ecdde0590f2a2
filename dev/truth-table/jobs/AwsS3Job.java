import java.net.URI;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

public class AwsS3Job extends TaskJob {
  boolean call(String word) throws Exception {
    return S3Client.builder()
        .endpointOverride(URI.create(LocalServer.storing(word)))
        .forcePathStyle(true)
        .region(Region.US_EAST_1)
        .credentialsProvider(() -> AwsBasicCredentials.create("user", "password"))
        .build()
        .getObjectAsBytes(request -> request.bucket("data").key("word"))
        .asUtf8String()
        .equals(word);
  }
}
