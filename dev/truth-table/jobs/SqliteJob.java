import org.apache.spark.sql.SparkSession;

public class SqliteJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    var rows = spark.range(3).write().format("jdbc").option("driver", "org.sqlite.JDBC");
    rows.option("url", "jdbc:sqlite:numbers.db").option("dbtable", "numbers").save();
    return spark
            .read()
            .format("jdbc")
            .option("driver", "org.sqlite.JDBC")
            .option("url", "jdbc:sqlite:numbers.db")
            .option("dbtable", "numbers")
            .load()
            .collectAsList()
            .size()
        == 3;
  }
}
