import java.util.HexFormat;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.protobuf.functions;

public class SparkProtobufJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    // What protoc makes of: syntax = "proto3"; message N { int64 id = 1; }
    byte[] schema =
        HexFormat.of()
            .parseHex("0a220a076e2e70726f746f220f0a014e120a0a026964180120012803620670726f746f33");
    Column bytes = functions.to_protobuf(new Column("n"), "N", schema);
    return spark
            .range(1, 4)
            .selectExpr("struct(id) n")
            .select(bytes.as("bytes"))
            .select(functions.from_protobuf(new Column("bytes"), "N", schema).as("n"))
            .where("n.id = 2")
            .collectAsList()
            .size()
        == 1;
  }
}
