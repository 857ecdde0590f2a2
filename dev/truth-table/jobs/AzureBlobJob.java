import com.azure.storage.blob.BlobClientBuilder;
import com.azure.storage.common.StorageSharedKeyCredential;

public class AzureBlobJob extends TaskJob {
  boolean call(String word) throws Exception {
    return new BlobClientBuilder()
        .endpoint(LocalServer.storing(word) + "/account/data/word")
        .credential(new StorageSharedKeyCredential("account", "c3Bhcms="))
        .buildClient()
        .downloadContent()
        .toString()
        .equals(word);
  }
}
