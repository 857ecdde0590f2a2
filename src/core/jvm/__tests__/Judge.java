import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.util.ChildFirstURLClassLoader;
import org.apache.spark.util.MutableURLClassLoader;

/** Makes one class of each case in Spark's own loaders, and prints what came of it. */
public class Judge {
  public static void main(String[] args) throws Exception {
    System.out.println(Runtime.version().feature());
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] fields = line.split("\t");
      ClassLoader spark = new URLClassLoader(urls(fields[2]), ClassLoader.getPlatformClassLoader());
      ClassLoader user =
          Boolean.parseBoolean(fields[1])
              ? new ChildFirstURLClassLoader(urls(fields[3]), spark)
              : new MutableURLClassLoader(urls(fields[3]), spark);
      System.out.println(outcome(user, fields[0]));
    }
  }

  static String outcome(ClassLoader loader, String name) throws Exception {
    try {
      loader.loadClass(name).getConstructor().newInstance();
      return "works";
    } catch (InvocationTargetException error) {
      return error.getCause().getClass().getSimpleName();
    } catch (LinkageError error) {
      return error.getClass().getSimpleName();
    }
  }

  static URL[] urls(String list) throws Exception {
    String[] paths = list.split(File.pathSeparator);
    URL[] urls = new URL[paths.length];
    for (int i = 0; i < paths.length; i++) {
      urls[i] = new File(paths[i]).toURI().toURL();
    }
    return urls;
  }
}
