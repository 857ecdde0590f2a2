import java.io.File;
import org.apache.spark.sql.SparkSession;

public class HudiJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    String path = new File("numbers").toURI().toString();
    spark
        .range(3)
        .selectExpr("id", "id ts", "'a' city")
        .write()
        .format("hudi")
        .option("hoodie.table.name", "numbers")
        .option("hoodie.datasource.write.recordkey.field", "id")
        .option("hoodie.datasource.write.partitionpath.field", "city")
        .mode("overwrite")
        .save(path);
    return spark.read().format("hudi").load(path).collectAsList().size() == 3;
  }
}
