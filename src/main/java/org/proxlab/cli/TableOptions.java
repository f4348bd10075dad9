package org.proxlab.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.Table;
import org.proxlab.io.TableFormat;
import org.proxlab.io.TableFormat.Missing;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.TableInput;
import org.proxlab.io.internal.frame.FrameReader;
import org.proxlab.io.internal.frame.FrameTable;
import org.proxlab.io.internal.frame.FrameTable.Dates;
import org.proxlab.io.internal.lines.Cells;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how to read a table. Few files need any but the first two. */
final class TableOptions {
    /** The column that dro reads by its name, and that advice must therefore leave alone. */
    private static final String OFFSET = "offset";

    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,17})(?:-([1-9]\\d{0,17}))?");

    @Option(
            names = "--ignore",
            paramLabel = "A,B",
            order = 70,
            description = "Columns to leave out, by name or as FIRST:LAST; they may hold text.")
    private List<String> ignored = List.of();

    @Option(names = "--drop-missing", order = 71, description = "Leave out the rows that have a missing value.")
    private boolean dropMissing;

    @Option(
            names = "--keep-totals",
            order = 72,
            description = "Keep as data the rows that hold sums or means of the others.")
    private boolean keepTotals;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 78,
            description = "The sheet of a workbook (default: the first).")
    private @Nullable String sheet;

    @Option(names = "--skip-lines", paramLabel = "1-3,9", order = 73, description = "Lines to leave out.")
    private List<String> skippedLines = List.of();

    @Option(
            names = "--header",
            negatable = true,
            order = 74,
            description = "Whether the first line names the columns (default: detected).")
    private @Nullable Boolean header;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            order = 75,
            description = "A character, 'tab' or 'space' (default: detected).")
    private @Nullable String separator;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 76,
            description = "'point' or 'comma'; the other may then group thousands (default: detected).")
    private @Nullable String decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 77,
            description = "Such as windows-1250 or Shift_JIS (default: Unicode, or else windows-1252).")
    private @Nullable String encoding;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    private boolean standardInputRead;

    /** Reads the command's main table, without the columns of {@code --ignore}. "-" is standard input. */
    Table readData(Path file, Dates dates) throws IOException {
        return read(file, format(), dates);
    }

    /** Reads a further table, whose header names unknowns; see {@link Table#rowsOver}. */
    Table readCoefficients(Path file) throws IOException {
        return read(file, format().forCoefficients(), Dates.KEPT);
    }

    private Table read(Path file, TableFormat format, Dates dates) throws IOException {
        return FrameTable.read(
                input(file),
                new FrameReader(format, this::showProgress, MemoryLimit.BYTES),
                Set.of(OFFSET),
                dates,
                command()::warn);
    }

    /** Returns a file or, for "-", standard input, once it is sure that no output would replace it. */
    TableInput input(Path file) throws IOException {
        boolean isStandardInput = file.toString().equals("-");
        requireDecodedNames(!isStandardInput && !file.isAbsolute());
        if (!isStandardInput) {
            command().protect(file);
            return new TableInput.FromFile(file);
        }
        if (standardInputRead) {
            throw new IllegalArgumentException("only one table can come from standard input");
        }
        standardInputRead = true;
        // Where the shell has redirected a file, this leads to it.
        command().protect(Path.of("/dev/stdin"));
        return new TableInput.FromStream("standard input", command().terminal().in());
    }

    /** Without a working locale, Java garbles whatever is not ASCII in its arguments and in its folder's name. */
    private void requireDecodedNames(boolean needsFolder) {
        List<String> names = new ArrayList<>(spec.commandLine().getParseResult().originalArgs());
        if (needsFolder) {
            names.add(System.getProperty("user.dir"));
        }
        if (!"UTF-8".equals(System.getProperty("native.encoding"))) {
            names.stream().filter(Cells::isGarbled).findFirst().ifPresent(name -> {
                throw new IllegalArgumentException("Java cannot read the name " + Names.quoted(name)
                        + ": it is not ASCII, and the locale is not installed or is not UTF-8. Set LC_ALL=C.UTF-8, or"
                        + " run ./proxlab, which does so");
            });
        }
    }

    void showProgress(String news) {
        command().progress().show(() -> news);
    }

    private BaseCommand command() {
        return (BaseCommand) spec.userObject();
    }

    TableFormat format() {
        return new TableFormat(
                encoding == null ? null : charset(encoding),
                separator == null ? null : separator(separator),
                decimalMark == null ? null : decimalMark(decimalMark),
                header,
                skippedLines.stream()
                        .flatMap(Pattern.compile(",")::splitAsStream)
                        .map(TableOptions::range)
                        .reduce(line -> false, LongPredicate::or),
                ignored,
                dropMissing ? Missing.DROP_ROW : Missing.OFFER_TO_DROP,
                keepTotals,
                sheet);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("--encoding must be a name such as windows-1250, but is " + name, e);
        }
    }

    private static Character separator(String name) {
        String character = switch (name.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            case "comma" -> ",";
            case "semicolon" -> ";";
            default -> name;
        };
        if (!character.matches("[\t \\p{Punct}&&[^\".+-]]")) {
            throw new IllegalArgumentException(
                    "--separator must be 'tab', 'space' or a punctuation mark such as ';', but is " + name);
        }
        return character.charAt(0);
    }

    private static Character decimalMark(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new IllegalArgumentException("--decimal must be 'point' or 'comma', but is " + name);
        };
    }

    private static LongPredicate range(String text) {
        Matcher range = RANGE.matcher(text.strip());
        if (range.matches()) {
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (first <= last) {
                return line -> line >= first && line <= last;
            }
        }
        throw new IllegalArgumentException("--skip-lines takes lines and ranges such as 1-3,9, but has " + text);
    }
}
