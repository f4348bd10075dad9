package org.proxlab.io.internal.frame;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.TableFormat;
import org.proxlab.io.internal.Source;
import org.proxlab.io.internal.lines.Line;
import org.proxlab.io.internal.lines.Lines;

/**
 * Finds the header among a table's first lines. In doubt it takes the earlier line: a wrong choice then ends in an error
 * at the true header, where the later line would have lost a row of data.
 */
final class HeaderSearch {
    /** What the column of names is called in a table that has one sample a column. */
    private static final Pattern NAME_OF_NAMES = Pattern.compile(
            "(?i)#.*|(.*[ _.])?(id|name|sample|taxon|taxa|otu|asv|gene|genus|species|feature|variable|probe)s?(id)?");

    private static final String BIOM_LINE = "# Constructed from biom file";

    private final List<Line> lines;
    private final List<Line> numberedLines;
    private final int width;
    private final char separator;
    private final TableFormat format;
    private final ReadingPurpose purpose;
    private final Source source;

    private HeaderSearch(Lines file, TableFormat format, ReadingPurpose purpose, Source source) {
        this.separator = file.separator();
        this.purpose = purpose;
        this.lines = file.first().stream().filter(line -> !line.isBlank()).toList();
        this.numberedLines = lines.stream()
                .filter(line -> line.hasNumber() && !line.looksLikeComment())
                .toList();
        this.width = usualWidth(numberedLines.isEmpty() ? lines : numberedLines);
        this.format = format;
        this.source = source;
    }

    static Header find(Lines file, TableFormat format, ReadingPurpose purpose, Source source) {
        return new HeaderSearch(file, format, purpose, source).find();
    }

    private Header find() {
        if (lines.isEmpty()) {
            return Header.NONE;
        }
        if (format.header() != null) {
            return format.header() ? headerAt(lines.get(0)) : inventedHeader(lines.get(0));
        }
        int firstRow = firstRow();
        Line header = likeliestHeader(lines.subList(0, firstRow));
        if (header == null && firstRow == lines.size()) {
            return Header.NONE;
        }
        long start = (header == null ? lines.get(firstRow) : header).number();
        boolean onlyBiomLine = lines.get(0).cell(0).startsWith(BIOM_LINE)
                && start == lines.get(0).number() + 1;
        if (start > lines.get(0).number() && !onlyBiomLine) {
            source.notice("the table starts on line " + start + "; left out the text above it, from "
                    + Names.quoted(String.join(" ", lines.get(0).cells()).strip()));
        }
        if (header == null) {
            return headerOfNumbers(lines.get(firstRow));
        }
        if (header.hasNumber() || header.looksLikeComment()) {
            source.notice("took line " + start + " as the header" + toOverrule(header, "is not", "--no-header"));
        }
        return headerAt(header);
    }

    /** Returns the position of the first line with numbers, and no words, where the table has its numbers. */
    private int firstRow() {
        List<Line> rows = numberedLines.stream()
                .filter(line -> line.filledCells() == width)
                .toList();
        int[] numeric = IntStream.range(
                        0, rows.stream().mapToInt(Line::extent).max().orElse(0))
                .filter(column -> 2 * countNumbers(rows, column) >= rows.size())
                .toArray();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (!line.looksLikeComment()
                    && line.size() >= Math.min(width, 2)
                    && IntStream.of(numeric).anyMatch(line::isNumber)
                    && IntStream.of(numeric).noneMatch(line::isWord)) {
                return i;
            }
        }
        return lines.size();
    }

    /** Returns the wordiest line that is about as wide as the table; a gap above it breaks a tie. */
    private @Nullable Line likeliestHeader(List<Line> above) {
        List<Line> plain =
                above.stream().filter(line -> !line.looksLikeComment()).toList();
        Line best = null;
        long previous = 0;
        for (Line line : plain) {
            boolean afterGap = line.number() > previous + 1 && !line.hasNumber();
            if (isWideEnough(line) && (best == null || words(line) + (afterGap ? 1 : 0) > words(best))) {
                best = line;
            }
            previous = line.number();
        }
        if (best != null || above.isEmpty()) {
            return best;
        }
        // NumPy writes its header as a comment.
        Line last = above.get(above.size() - 1);
        return last.looksLikeComment() && !fitsAsComment(last) ? null : last;
    }

    private boolean isWideEnough(Line line) {
        return line.filledCells() >= Math.max(width - 1, Math.min(width, 2)) || isUnnamedFirst(line);
    }

    private boolean fitsAsComment(Line line) {
        return line.cell(0).startsWith("#")
                && withoutCommentSign(line.cells()).size() >= width
                && line.filledCells() <= width + 1;
    }

    private List<String> withoutCommentSign(List<String> cells) {
        return cells.get(0).equals("#") && cells.size() == width + 1 ? cells.subList(1, cells.size()) : cells;
    }

    private long words(Line line) {
        long words = line.filledColumns().filter(line::isWord).count();
        return Math.min(width, words + (isUnnamedFirst(line) ? 1 : 0));
    }

    private boolean isUnnamedFirst(Line line) {
        return line.cell(0).isEmpty() && line.extent() == width && line.filledCells() == width - 1;
    }

    /** Decides about a table whose first line has no words. */
    private Header headerOfNumbers(Line first) {
        List<String> cells = first.cells().subList(0, first.extent());
        List<String> rest = cells.subList(1, cells.size());
        if (purpose.transposed() && purpose.isJoined()) {
            return headerAt(first);
        }
        boolean restAreNames = !rest.isEmpty() && (countsFrom(0, rest) || areYears(rest));
        if (first.cell(0).isEmpty() && (restAreNames || purpose.transposed())) {
            return headerAt(first);
        }
        if (hasOnlyAmounts(first)
                || (purpose.transposed() && NAME_OF_NAMES.matcher(first.cell(0)).matches())) {
            source.notice(
                    "took line " + first.number() + " as the header" + toOverrule(first, "is not", "--no-header"));
            return headerAt(first);
        }
        boolean othersDiffer = lines.stream().anyMatch(line -> !line.cell(0).matches("-?\\d{1,2}"));
        boolean namedFirst = first.isWord(0) && rest.size() > 1 && areYears(rest);
        if (namedFirst || (cells.size() > 1 && (areYears(cells) || (countsFrom(0, cells) && othersDiffer)))) {
            throw source.error(
                    first.number(),
                    "these consecutive numbers could be the names of the columns or a row of data"
                            + source.layoutAdvice("say which with --header or --no-header" + andSkipTitles(first)));
        }
        source.notice("line " + first.number() + " has no names, so it is data"
                + (purpose.transposed() ? "" : " and the columns are called x1, x2 and so on")
                + toOverrule(first, "is the header", "--header"));
        return inventedHeader(first);
    }

    /** Returns whether a line is such as "5%,50%,95%" above plain numbers. */
    private boolean hasOnlyAmounts(Line line) {
        return lines.size() > 1
                && line.filledColumns().allMatch(line::isAmount)
                && lines.stream()
                        .filter(other -> other.number() > line.number())
                        .noneMatch(other -> other.filledColumns().anyMatch(other::isAmount));
    }

    private String toOverrule(Line line, String condition, String option) {
        return source.layoutAdvice("if it " + condition + ", give " + option + andSkipTitles(line));
    }

    /** --header and --no-header speak of the first line that is read, so any text above must be skipped with them. */
    private String andSkipTitles(Line line) {
        return line.number() > lines.get(0).number() ? " and --skip-lines 1-" + (line.number() - 1) : "";
    }

    private Header inventedHeader(Line first) {
        int extent = lines.stream().mapToInt(Line::extent).max().orElseThrow();
        List<String> names = IntStream.rangeClosed(1, Math.min(first.size(), extent))
                .mapToObj(column -> "x" + column)
                .toList();
        return new Header(first.number() - 1, names, false, false);
    }

    private Header headerAt(Line line) {
        List<String> names = new ArrayList<>(withoutCommentSign(line.cells()));
        List<Line> rows =
                lines.stream().filter(row -> row.number() > line.number()).toList();
        boolean shortOfIndex = RowNamesOfR.areIn(rows, line, names.size(), separator);
        if (shortOfIndex) {
            names.add(0, "");
        }
        return new Header(line.number(), names, true, shortOfIndex);
    }

    private static boolean areYears(List<String> cells) {
        return !cells.isEmpty()
                && cells.get(0).matches("(19|20)\\d\\d")
                && countsFrom(Integer.parseInt(cells.get(0)), cells);
    }

    static boolean countsFrom(int start, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
    }

    private static long countNumbers(List<Line> rows, int column) {
        return rows.stream().filter(row -> row.isNumber(column)).count();
    }

    private static int usualWidth(List<Line> lines) {
        return lines.stream().collect(groupingBy(Line::filledCells, counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
