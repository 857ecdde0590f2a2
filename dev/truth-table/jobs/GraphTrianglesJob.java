import org.apache.spark.sql.SparkSession;
import org.graphframes.GraphFrame;

public class GraphTrianglesJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    var edges = spark.range(3).selectExpr("id src", "(id + 1) % 3 dst");
    var counts = GraphFrame.fromEdges(edges).triangleCount().run();
    return counts.where("count = 1").collectAsList().size() == 3;
  }
}
