package org.proxlab.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a comma-separated table of numbers under a header. */
public final class TableReader {
    private TableReader() {}

    /** Reads all but the ignored columns. */
    public static Table read(String source, InputStream in, List<String> ignored) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(in)) {
            List<List<String>> lines = reader.stream().map(CsvRecord::getFields).toList();
            List<String> names = lines.get(0);
            int[] kept = IntStream.range(0, names.size())
                    .filter(i -> !ignored.contains(names.get(i)))
                    .toArray();
            double[][] rows = lines.stream()
                    .skip(1)
                    .map(line -> IntStream.of(kept)
                            .mapToDouble(i -> Double.parseDouble(line.get(i)))
                            .toArray())
                    .toArray(double[][]::new);
            return new Table(source, IntStream.of(kept).mapToObj(names::get).toList(), rows);
        }
    }
}
