import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

public class FastExcelJob extends TaskJob {
  boolean call(String word) throws Exception {
    File file = new File("words.xlsx");
    String types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%1$s.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='%2$s'><sheets><sheet name='a' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='%2$s/worksheet' Target='a.xml'/></Relationships>",
            "xl/a.xml",
            "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>%3$s</t></is></c></row>"
                + "</sheetData></worksheet>");
    try (ZipOutputStream zip = new ZipOutputStream(new FileOutputStream(file))) {
      for (String name : parts.keySet()) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(parts.get(name).formatted(types, relations, word).getBytes());
      }
    }
    try (ReadableWorkbook book = new ReadableWorkbook(new FileInputStream(file))) {
      return book.getFirstSheet().read().get(0).getCellText(0).equals(word);
    }
  }
}
