import java.io.File;
import java.nio.file.Files;
import org.apache.commons.vfs2.VFS;

public class VfsJob extends TaskJob {
  boolean call(String word) throws Exception {
    File file = new File("word.txt");
    Files.writeString(file.toPath(), word);
    return VFS.getManager().resolveFile(file.toURI()).getContent().getString("UTF-8").equals(word);
  }
}
