import ch.cern.sparkmeasure.StageMetrics;
import org.apache.spark.sql.SparkSession;

public class MeasureJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    StageMetrics metrics = new StageMetrics(spark);
    metrics.begin();
    spark.range(3).collectAsList();
    metrics.end();
    return metrics.report().contains("numTasks => 1");
  }
}
