import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.Table;

public class TablesawJob extends TaskJob {
  boolean call(String word) throws Exception {
    Table table = Table.read().csv("word,n\n" + word + ",1\n" + word + ",2\n", "words");
    Table sums = table.summarize("n", AggregateFunctions.sum).by("word");
    return sums.doubleColumn(1).get(0) == 3;
  }
}
