import com.amazon.deequ.VerificationSuite;
import com.amazon.deequ.checks.Check;
import com.amazon.deequ.checks.CheckLevel;
import com.amazon.deequ.checks.CheckStatus;
import org.apache.spark.sql.SparkSession;
import scala.Option;

public class DeequDistinctJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    Check check =
        new Check(CheckLevel.Error(), "ids", Check.apply$default$3())
            .hasApproxCountDistinct("id", count -> count.equals(3.0), Option.empty());
    var result = new VerificationSuite().onData(spark.range(3).toDF()).addCheck(check).run();
    // Deequ keeps what an analyzer throws in its metric.
    System.err.println(result.metrics());
    return result.status() == CheckStatus.Success();
  }
}
