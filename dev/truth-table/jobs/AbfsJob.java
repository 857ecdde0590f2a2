import org.apache.spark.sql.SparkSession;

public class AbfsJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    var hadoop = spark.sparkContext().hadoopConfiguration();
    hadoop.set("fs.azure.abfs.endpoint", LocalServer.storing("spark").replace("http://", ""));
    hadoop.set("fs.azure.always.use.https", "false");
    hadoop.set("fs.azure.account.hns.enabled", "true");
    hadoop.set("fs.azure.account.key", "c3Bhcms=");
    return spark.read().textFile("abfs://data@account.localhost/word.txt").first().equals("spark");
  }
}
