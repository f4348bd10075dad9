package org.proxlab.io.internal.lines;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.proxlab.io.Names;
import org.proxlab.io.TableFormat;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.Source;

/** Opens one sheet of an .xlsx file, once it is known that the archive is intact and unpacks within the limits. */
final class Workbook {
    private static final int FIRST_CELLS = 1 << 13;
    private static final int FEWEST_FIRST_LINES = 8;

    /** Shared text and styles are held whole, in several times the space that they take in the file. */
    private static final int HELD_PART_FACTOR = 4;

    private Workbook() {}

    /** Writes a workbook's bytes. */
    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A zip archive is read from its end, so a stream is first copied to a temporary file. */
    static Lines open(InputStream in, TableFormat format, long memory, Source source) throws IOException {
        Content bytes = out -> {
            if (copyAtMost(in, out, memory) > memory) {
                throw tooLarge((double) memory, memory, source);
            }
        };
        return openCopy(bytes, format, memory, source);
    }

    private static Lines openCopy(Content content, TableFormat format, long memory, Source source) throws IOException {
        Path copy = Files.createTempFile("proxlab", ".xlsx");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
                content.writeTo(out);
            }
            Lines lines = open(copy, format, memory, source);
            Closeable both = () -> {
                lines.close();
                Files.delete(copy);
            };
            return new Lines(lines.first(), lines.all(), lines.separator(), both);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    static Lines open(Path file, TableFormat format, long memory, Source source) throws IOException {
        try (ZipFile archive = intact(() -> new ZipFile(file.toFile()), source)) {
            List<? extends ZipEntry> parts = intact(() -> Collections.list(archive.entries()), source);
            requireWithinLimits(parts, memory, source);
            boolean needsRewriting = false;
            for (ZipEntry part : parts) {
                needsRewriting |= intact(() -> check(archive, part), source);
            }
            if (needsRewriting) {
                return openCopy(out -> rewrite(archive, parts, out), format, memory, source);
            }
        }
        ReadableWorkbook workbook =
                SheetLines.guarded(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)), source);
        try {
            Sheet sheet = chosenSheet(workbook, format, source);
            return new Lines(
                    firstLines(new SheetLines(sheet, format, source)),
                    new SheetLines(sheet, format, source),
                    Lines.NO_SEPARATOR,
                    workbook);
        } catch (RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    private static <T> T intact(Callable<T> step, Source source) {
        try {
            return step.call();
        } catch (Exception e) {
            throw SheetLines.damaged(source, e);
        }
    }

    private static void requireWithinLimits(List<? extends ZipEntry> parts, long memory, Source source) {
        List<String> names = parts.stream().map(ZipEntry::getName).toList();
        if (!names.contains("[Content_Types].xml")
                || names.stream().noneMatch(name -> name.matches("xl/workbook\\d*\\.xml"))) {
            throw source.error(
                    "this is a zip archive, but no .xlsx workbook; unpack it, or save the sheet as .xlsx or CSV");
        }
        double needed = parts.stream()
                .mapToDouble(part -> (double) part.getSize() * (isHeldWhole(part) ? HELD_PART_FACTOR : 1))
                .sum();
        if (needed > memory) {
            throw tooLarge(needed, memory, source);
        }
    }

    private static boolean isHeldWhole(ZipEntry part) {
        return !part.getName().startsWith("xl/worksheets/");
    }

    /** Holds a part to its stated size and checksum, which ZipFile does not, and returns whether it needs rewriting. */
    private static boolean check(ZipFile archive, ZipEntry part) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(part), new CRC32())) {
            if (copyAtMost(in, OutputStream.nullOutputStream(), part.getSize()) != part.getSize()
                    || in.getChecksum().getValue() != part.getCrc()) {
                throw new ZipException(part.getName() + " does not match its checksum");
            }
        }
        try (InputStream in = archive.getInputStream(part)) {
            return part.getName().endsWith(".xml") && TransitionalXml.copy(in, OutputStream.nullOutputStream());
        }
    }

    private static void rewrite(ZipFile archive, List<? extends ZipEntry> parts, OutputStream out) throws IOException {
        try (ZipOutputStream copy = new ZipOutputStream(out)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : parts) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = archive.getInputStream(part)) {
                    TransitionalXml.copy(in, copy);
                }
            }
        }
    }

    /** Returns the number of bytes copied, stopping soon after it exceeds the limit. */
    private static long copyAtMost(InputStream in, OutputStream out, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        int count;
        while (total <= limit && (count = in.read(buffer)) >= 0) {
            out.write(buffer, 0, count);
            total += count;
        }
        return total;
    }

    private static IllegalArgumentException tooLarge(double needed, long memory, Source source) {
        return source.error("the workbook is too large: unpacked, it may take " + (memory >> 20)
                + " MB, a third of Java's memory; save the sheet as CSV, or " + MemoryLimit.advice(4 * needed));
    }

    private static Sheet chosenSheet(ReadableWorkbook workbook, TableFormat format, Source source) {
        List<Sheet> sheets = workbook.getSheets().toList();
        String wanted = format.sheet();
        if (wanted != null) {
            List<String> names = sheets.stream().map(Sheet::getName).toList();
            return sheets.get(NameSearch.find(wanted, names)
                    .orElseThrow(() -> source.error("there is no sheet " + Names.quoted(wanted) + "; "
                            + NameSearch.suggestion(wanted, names))));
        }
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .filter(sheet -> new SheetLines(sheet, format, source).hasNext())
                .toList();
        if (filled.isEmpty()) {
            throw source.error("there is no table in it");
        }
        // A sheet of notes may come before the data.
        Sheet chosen = filled.stream()
                .filter(sheet -> firstLines(new SheetLines(sheet, format, source)).stream()
                        .anyMatch(Line::hasNumber))
                .findFirst()
                .orElse(filled.get(0));
        List<String> others = filled.stream()
                .filter(sheet -> !sheet.equals(chosen))
                .map(Sheet::getName)
                .toList();
        if (!others.isEmpty()) {
            source.notice("read the sheet " + Names.quoted(chosen.getName()) + ", and not " + NameSearch.listed(others)
                    + source.layoutAdvice("to read another, give --sheet NAME"));
        }
        return chosen;
    }

    private static List<Line> firstLines(Iterator<Line> lines) {
        List<Line> first = new ArrayList<>();
        long cells = 0;
        while ((cells < FIRST_CELLS || first.size() < FEWEST_FIRST_LINES) && lines.hasNext()) {
            Line line = lines.next();
            first.add(line);
            cells += line.size();
        }
        int width = first.stream().mapToInt(Line::size).max().orElse(0);
        return first.stream().map(line -> line.copyOfAtLeast(width)).toList();
    }
}
