import org.apache.spark.sql.SparkSession;

public class AvroV2Job extends Job {
  boolean run(SparkSession spark) throws Exception {
    spark.range(3).write().format("avro").save("numbers");
    spark.conf().set("spark.sql.sources.useV1SourceList", "");
    return spark.read().format("avro").load("numbers").collectAsList().size() == 3;
  }
}
