import ml.dmlc.xgboost4j.scala.spark.XGBoostClassifier;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.SparkSession;

public class XgboostJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    var rows =
        new VectorAssembler()
            .setInputCols(new String[] {"id"})
            .setOutputCol("features")
            .transform(spark.range(1, 41).selectExpr("id", "CAST(id > 20 AS DOUBLE) label"));
    XGBoostClassifier classifier = new XGBoostClassifier();
    classifier.setNumRound(3);
    classifier.setNumWorkers(1);
    var model = classifier.fit(rows);
    return model.transform(rows).where("prediction = label").count() == 40;
  }
}
