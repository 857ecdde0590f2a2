import org.apache.spark.sql.SparkSession;

public class HudiIndexJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    spark.sql("CREATE TABLE cities (id INT, city STRING) USING hudi OPTIONS (primaryKey = 'id')");
    spark.sql("CREATE INDEX by_city ON cities USING lucene (city)");
    return spark.sql("SHOW INDEXES FROM cities").collectAsList().size() == 1;
  }
}
