import org.apache.spark.sql.SparkSession;

public class XmlJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    spark.range(3).write().format("xml").option("rowTag", "number").save("numbers");
    var numbers = spark.read().format("xml").option("rowTag", "number").load("numbers");
    return numbers.where("id = 2").collectAsList().size() == 1;
  }
}
