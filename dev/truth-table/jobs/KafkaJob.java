import org.apache.spark.sql.SparkSession;

public class KafkaJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    LocalBroker broker = new LocalBroker();
    spark
        .range(3)
        .selectExpr("CAST(id AS STRING) value")
        .write()
        .format("kafka")
        .option("kafka.bootstrap.servers", "127.0.0.1:" + broker.server.getLocalPort())
        .option("topic", LocalBroker.TOPIC)
        .save();
    return broker.records.get() == 3;
  }
}
