package org.proxlab.io.operators.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** How the numbers of a call and of its reply are written. */
enum Encoding {
    /** One word for each number. */
    DECIMAL {
        @Override
        String write(double[] numbers) {
            StringJoiner words = new StringJoiner(" ");
            for (double number : numbers) {
                words.add(NumberOutput.toString(number, true));
            }
            return words.toString();
        }

        @Override
        double[] read(String text) {
            StringTokenizer words = new StringTokenizer(text);
            double[] numbers = new double[words.countTokens()];
            Arrays.setAll(numbers, i -> number(words.nextToken()));
            return numbers;
        }
    },

    /** One word for all, made of little-endian doubles. It saves Python the cost of printing digits. */
    BASE64 {
        @Override
        String write(double[] numbers) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
            bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(numbers);
            return Base64.getEncoder().encodeToString(bytes.array());
        }

        @Override
        double[] read(String text) {
            byte[] bytes;
            try {
                bytes = Base64.getDecoder().decode(text);
            } catch (IllegalArgumentException e) {
                throw ReplyLine.garbled(text, "base64");
            }
            if (bytes.length % Double.BYTES != 0) {
                throw ReplyLine.garbled(text, "a whole number of doubles");
            }
            double[] numbers = new double[bytes.length / Double.BYTES];
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(numbers);
            return numbers;
        }
    };

    abstract String write(double[] numbers);

    abstract double[] read(String text);

    /** Reads a number as C, Python, R, Julia or MATLAB writes it. */
    static double number(String word) {
        char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
        try {
            if (last == '.' || (last >= '0' && last <= '9')) {
                return NumberInput.parseDouble(word, true);
            }
        } catch (NumberFormatException e) {
            throw ReplyLine.garbled(word, "a number");
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            case "nan", "-nan", "+nan" -> Double.NaN;
            default -> throw ReplyLine.garbled(word, "a number");
        };
    }

    static long integer(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw ReplyLine.garbled(word, "a whole number");
        }
    }
}
