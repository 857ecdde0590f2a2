import org.apache.spark.sql.SparkSession;

public class DeltaPurgeJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    spark.sql("CREATE TABLE numbers USING delta AS SELECT * FROM range(3)");
    spark.sql("REORG TABLE numbers APPLY (PURGE)");
    return spark.table("numbers").collectAsList().size() == 3;
  }
}
