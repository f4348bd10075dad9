package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least .xlsx file that holds some sheets, which are called S1, S2 and so on. Style 1 is a date. */
final class Workbooks {
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** Returns a row of a sheet. A cell is its XML after the address, a number, text, or null for none. */
    static String row(int number, Object... cells) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (int j = 0; j < cells.length; j++) {
            String start = "<c r='" + (char) ('A' + j) + number + "'";
            if (cells[j] instanceof String text) {
                row.append(start)
                        .append(text.contains(">") ? text : " t='inlineStr'><is><t>" + text + "</t></is>")
                        .append("</c>");
            } else if (cells[j] != null) {
                row.append(start).append("><v>").append(cells[j]).append("</v></c>");
            }
        }
        return row + "</row>";
    }

    static byte[] of(String... sheets) throws IOException {
        return inNamespace(RELATIONS, sheets);
    }

    static byte[] strict(String... sheets) throws IOException {
        return inNamespace("http://purl.oclc.org/ooxml/officeDocument/relationships", sheets);
    }

    private static byte[] inNamespace(String relations, String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder names = new StringBuilder();
            StringBuilder links = new StringBuilder();
            for (int k = 1; k <= sheets.length; k++) {
                names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(k));
                links.append("<Relationship Id='r%d' Target='worksheets/sheet%<d.xml'/>".formatted(k));
                put(
                        zip,
                        "xl/worksheets/sheet" + k + ".xml",
                        "<worksheet><sheetData>" + sheets[k - 1] + "</sheetData></worksheet>");
            }
            put(
                    zip,
                    "[Content_Types].xml",
                    "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES + "sheet.main+xml'/>"
                            + "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/></Types>");
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r='" + relations + "'><sheets>" + names + "</sheets></workbook>");
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
            put(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, String content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content.getBytes(UTF_8));
    }
}
