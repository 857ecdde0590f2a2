import org.apache.spark.sql.SparkSession;

/** The broker serves no records, so this shows only whether the query starts. */
public class KafkaStreamJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    LocalBroker broker = new LocalBroker();
    var query =
        spark
            .readStream()
            .format("kafka")
            .option("kafka.bootstrap.servers", "127.0.0.1:" + broker.server.getLocalPort())
            .option("subscribe", LocalBroker.TOPIC)
            .option("startingOffsets", "earliest")
            .load()
            .writeStream()
            .format("console")
            .start();
    return !query.awaitTermination(5_000);
  }
}
