import java.util.Arrays;
import java.util.Scanner;
import java.util.stream.Collectors;

/** Speaks the first version of the line protocol, and knows nothing later. */
class RidgeServer {
    public static void main(String[] arguments) {
        Scanner requests = new Scanner(System.in);
        while (requests.hasNextLine()) {
            String[] words = requests.nextLine().trim().split(" +");
            System.out.println(reply(words[0], Arrays.copyOfRange(words, 1, words.length)));
        }
    }

    static String reply(String request, String[] words) {
        switch (request) {
            case "info":
                return "ok rho=0";
            case "value":
                return "ok " + Arrays.stream(words).mapToDouble(Double::parseDouble).map(t -> t * t / 2).sum();
            case "prox":
                double mu = Double.parseDouble(words[0]);
                return Arrays.stream(words)
                        .skip(1)
                        .map(word -> String.valueOf(Double.parseDouble(word) / (1 + mu)))
                        .collect(Collectors.joining(" ", "ok ", ""));
            default:
                throw new IllegalArgumentException("not in the protocol: " + request);
        }
    }
}
