package org.proxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryRowsTest {
    private static String stackLoss() throws IOException {
        return Files.readString(Path.of("src/main/resources/samples/stackloss.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1269,443,1812,368",
                "Total,443,1812,368",
                "All,443,1812,368",
                "Yhteensä,443,1812,368",
                "Total,1269,443,1812,368",
                "Total,443",
                ",443,,368",
                "Total,,,368",
                "1270,443,1810,368",
                "1269,443,86.29,368",
                "1269,443,1812,0.29",
                "60.4285714285714,21.0952380952381,86.2857142857143,17.5238095238095",
                "60.4,21.1,86.3,17.5",
                "Mean,21,86,18",
                "1269,443,1812,368/60,21,86,18",
                "60.43,21.1,86.29,17.52//1269,443,1812,368",
                "1269,443,1812,368/115.36,40.27,164.73,33.45",
                "60.43,21.1,86.29,17.52/9.17,3.16,5.36,10.17",
                "Min,17,72,7/Max,27,93,42/Median,20,87,15/Mean,21.1,86.3,17.5"
            })
    void leavesOutLastRowsThatSumUp(String rows) throws IOException {
        Reading reading = Reading.of(stackLoss() + rows.replace('/', '\n'));
        assertThat(reading.table().rows())
                .isDeepEqualTo(Reading.of(stackLoss()).table().rows());
        assertThat(reading.notices()).singleElement().asString().containsPattern("left out lines? 23.*--keep-totals");
    }

    @Test
    void leavesOutAFirstRowOfSums() throws IOException {
        Reading reading = Reading.of(stackLoss().replaceFirst("\n", "\n1269,443,1812,368\n"));
        assertThat(reading.table().rows()).hasNumberOfRows(21);
        assertThat(reading.notices()).singleElement().asString().contains("line 2,", "sums");
    }

    @Test
    void leavesOutSubtotalsAndTheirTotal() {
        Reading reading = Reading.of(
                "who,a,b\np,1,7\nq,2,5\nNorth Total,3,12\nr,4,1\ns,6,2\nSouth Total,10,3\nGrand Total,13,15\n");
        assertThat(reading.table().column("a")).containsExactly(1, 2, 4, 6);
        assertThat(reading.notices()).anyMatch(notice -> notice.contains("lines 4, 7, 8"));
    }

    @Test
    void theOnlyRowWithoutANameNeedsLessEvidence() {
        assertThat(Reading.of("who,x,y\nA,1,2\nB,2,5\nC,4,4\n,7,11\n").table().rows())
                .hasNumberOfRows(3);
    }

    @Test
    void aCounterMayGoOnThroughTheRowOfSums() {
        Reading reading = Reading.of("id,x,y\n1,12,3.5\n2,17,1.25\n3,9,8\n4,30,2\n5,68,14.75\n");
        assertThat(reading.table().column("id")).containsExactly(1, 2, 3, 4);
    }

    @Test
    void keepsALabelledRowWhoseNumbersDoNotAddUp() {
        Reading reading = Reading.of("who,a\np,1\nq,2\nTotal,30\n");
        assertThat(reading.table().rows()).hasNumberOfRows(3);
        assertThat(reading.notices()).anyMatch(notice -> notice.matches(".*\"Total\".*--skip-lines 4"));
    }

    @Test
    void neverAdvisesLosingAColumnOverALabel() throws IOException {
        String table = stackLoss() + "Total,999,1900,400\n";
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Reading.of(table))
                .withMessageEndingWith("give --skip-lines 23")
                .withMessageNotContaining("--ignore");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2/2,4/3,6",
                "1,2,3/2,3,5/3,5,8",
                "1,2,30/2,4,60/3,6,90/6,12,180",
                "1,0,0,17/0,1,0,23/0,0,1,41/1,1,1,81",
                "0,0/0,100/100,0/100,100/50,50",
                "0,0/7,0/0,7/7,7/14,14",
                "0,0/1,0/0,1/0.333333,0.333333",
                "1.25,0/-1.25,0/0,3.5/0,-3.5/0,0",
                "150,20,41.5/150,40,52.25/170,20,47.75/170,40,58.5/160,30,50",
                "0.1,1/0.2,2/0.4,4/0.8,8/1.6,16/3.2,32/6.4,64",
                "5,5/5,5/5,5/5,5/5,5/5,5"
            })
    void keepsDesignedTablesWithoutRemark(String rows) {
        int columns = rows.split("/", 0)[0].split(",", 0).length;
        String names = IntStream.range(0, columns).mapToObj(j -> "c" + j).collect(Collectors.joining(","));
        Reading reading = Reading.of(names + "\n" + rows.replace('/', '\n'));
        assertThat(reading.table().rows()).hasNumberOfRows(rows.split("/", 0).length);
        assertThat(reading.notices()).noneMatch(notice -> notice.contains("sums") || notice.contains("means"));
    }

    /** Small tables of small whole numbers, some columns of which follow from others, match by chance most often. */
    @Test
    void seldomTakesRandomDataForTotals() {
        Random random = new Random(Long.getLong("proxlab.seed", 1));
        int tables = Integer.getInteger("proxlab.tables", 1000);
        long mistaken = IntStream.range(0, tables)
                .mapToObj(k -> randomRows(random, 3 + random.nextInt(10), 1 + random.nextInt(5), 0))
                .filter(rows -> Reading.of(text(rows)).table().rows().length < rows.length)
                .count();
        // The reader allows a chance of 1 in 10,000, and a short run can exceed its expected count by a few.
        assertThat(mistaken).isLessThanOrEqualTo(2 + tables / 10_000);
    }

    @Property(tries = 300)
    void findsRoundedSumsAndMeansOfRandomData(@ForAll Random random) {
        double[][] rows = randomRows(random, 10 + random.nextInt(40), 4 + random.nextInt(3), 2);
        int divisor = random.nextBoolean() ? 1 : rows.length;
        double[] summary = IntStream.range(0, rows[0].length)
                .mapToDouble(j -> Arrays.stream(rows).mapToDouble(row -> row[j]).sum() / divisor)
                .map(value -> rounded(value, 4))
                .toArray();
        double[][] all = Arrays.copyOf(rows, rows.length + 1);
        all[rows.length] = summary;
        assertThat(Reading.of(text(all)).table().rows()).isDeepEqualTo(rows);
    }

    private static double[][] randomRows(Random random, int count, int columns, int decimals) {
        double[][] rows = new double[count][columns];
        for (int j = 0; j < columns; j++) {
            double spread = Math.pow(10, 2 * random.nextDouble());
            double centre = spread * random.nextInt(3);
            boolean follows = j > 0 && random.nextInt(3) == 0;
            for (double[] row : rows) {
                double value = follows ? 2 * row[j - 1] + row[0] : centre + spread * random.nextGaussian();
                row[j] = rounded(value, decimals);
            }
        }
        return rows;
    }

    private static double rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    private static String text(double[][] rows) {
        String names = IntStream.range(0, rows[0].length).mapToObj(j -> "c" + j).collect(Collectors.joining(","));
        return Arrays.stream(rows)
                .map(row -> Arrays.toString(row).replaceAll("[\\[\\] ]", ""))
                .collect(Collectors.joining("\n", names + "\n", "\n"));
    }
}
