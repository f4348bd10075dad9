package org.proxlab.io.internal.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;

/**
 * Rewrites the two forms of a workbook's XML that fastexcel cannot read: the namespace of Strict Open XML, and cells that
 * hold a date as ISO 8601 text. Those cells become plain text.
 */
final class TransitionalXml {
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern STRICT_NAMESPACE =
            Pattern.compile("(<[^<>]*\\sxmlns:\\w+\\s*=\\s*[\"'])" + Pattern.quote(STRICT) + "(?=[\"'])");
    private static final Pattern DATE_CELL =
            Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<>]*\\s)?t\\s*=\\s*[\"'])d(?=[\"'])");
    private static final int PIECE = 1 << 16;

    private TransitionalXml() {}

    /** Copies a part of a workbook, and returns whether anything had to be rewritten. */
    static boolean copy(InputStream in, OutputStream out) throws IOException {
        boolean changed = false;
        String held = "";
        byte[] bytes;
        do {
            bytes = in.readNBytes(PIECE);
            String text = held + new String(bytes, ISO_8859_1);
            // The last tag may be cut in two, so it waits for the next piece.
            int lastTag = text.lastIndexOf('<');
            int end = bytes.length > 0 && lastTag >= held.length() ? lastTag : text.length();
            String whole = text.substring(0, end);
            String rewritten = rewritten(whole);
            out.write(rewritten.getBytes(ISO_8859_1));
            changed |= !rewritten.equals(whole);
            held = text.substring(end);
        } while (bytes.length > 0);
        return changed;
    }

    private static String rewritten(String xml) {
        String text = xml.contains(STRICT) ? STRICT_NAMESPACE.matcher(xml).replaceAll("$1" + TRANSITIONAL) : xml;
        return text.contains("\"d\"") || text.contains("'d'")
                ? DATE_CELL.matcher(text).replaceAll("$1str")
                : text;
    }
}
