import org.apache.spark.sql.SparkSession;

public class DeltaConvertJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    String path = new java.io.File("numbers").getAbsolutePath();
    spark.range(3).write().parquet(path);
    spark.sql("CONVERT TO DELTA parquet.`" + path + "`");
    return spark.read().format("delta").load(path).collectAsList().size() == 3;
  }
}
