import java.util.Map;
import org.apache.iceberg.FileFormat;
import org.apache.iceberg.PartitionSpec;
import org.apache.iceberg.Schema;
import org.apache.iceberg.Table;
import org.apache.iceberg.data.GenericAppenderFactory;
import org.apache.iceberg.data.GenericRecord;
import org.apache.iceberg.data.IcebergGenerics;
import org.apache.iceberg.encryption.EncryptedFiles;
import org.apache.iceberg.hadoop.HadoopTables;
import org.apache.iceberg.types.Types;
import org.apache.iceberg.variants.Variant;
import org.apache.iceberg.variants.Variants;
import org.apache.spark.sql.SparkSession;

/** Spark 3.5 has no variant type, so this goes through Iceberg's own records. */
public class IcebergVariantJob extends Job {
  boolean run(SparkSession spark) throws Exception {
    String path = new java.io.File("words").getAbsolutePath();
    Schema schema = new Schema(Types.NestedField.optional(1, "word", Types.VariantType.get()));
    Table table =
        new HadoopTables(spark.sparkContext().hadoopConfiguration())
            .create(schema, PartitionSpec.unpartitioned(), Map.of("format-version", "3"), path);
    var file = EncryptedFiles.plainAsEncryptedOutput(table.io().newOutputFile(path + "/a.parquet"));
    var writer = new GenericAppenderFactory(schema).newDataWriter(file, FileFormat.PARQUET, null);
    Variant word = Variant.of(Variants.emptyMetadata(), Variants.of("spark"));
    writer.write(GenericRecord.create(schema).copy("word", word));
    writer.close();
    table.newAppend().appendFile(writer.toDataFile()).commit();
    Variant read = IcebergGenerics.read(table).build().iterator().next().get(0, Variant.class);
    return read.value().asPrimitive().get().equals("spark");
  }
}
