import com.amazon.deequ.VerificationSuite;
import com.amazon.deequ.analyzers.Analyzer;
import com.amazon.deequ.analyzers.Size;
import com.amazon.deequ.anomalydetection.RelativeRateOfChangeStrategy;
import com.amazon.deequ.checks.CheckStatus;
import com.amazon.deequ.repository.ResultKey;
import com.amazon.deequ.repository.memory.InMemoryMetricsRepository;
import org.apache.spark.sql.SparkSession;
import scala.Option;

public class DeequAnomalyJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    var history = new InMemoryMetricsRepository();
    var atMostDouble = new RelativeRateOfChangeStrategy(Option.empty(), Option.apply(2.0), 1);
    // Raw, since Java can't match Scala's bounds on it.
    Analyzer size = new Size(Option.empty());
    Object status = null;
    for (int rows : new int[] {2, 3}) {
      status =
          new VerificationSuite()
              .onData(spark.range(rows).toDF())
              .useRepository(history)
              .saveOrAppendResult(new ResultKey(rows, ResultKey.apply$default$2()))
              .addAnomalyCheck(atMostDouble, size, Option.empty())
              .run()
              .status();
    }
    return status == CheckStatus.Success();
  }
}
