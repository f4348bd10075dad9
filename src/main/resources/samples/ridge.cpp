// A family of ridge penalties, weight * |x|^2 / 2 on matrices, behind the line protocol of `proxlab check --exec`.
#include <iostream>
#include <map>
#include <sstream>
#include <string>

int main() {
    std::cout.precision(17);
    std::map<int, double> weights;  // of the members that have been built
    for (std::string line; std::getline(std::cin, line); std::cout << std::endl) {
        std::istringstream words(line);
        std::string request, dtype, shape;
        int member = 0, family = 0;
        double mu = 0, x = 0, sum = 0;
        words >> request >> member;
        if (request == "info") {
            std::cout << "ok families=yes";
        } else if (request == "families") {
            std::cout << "family ridge\ninterval weight 0 10\nok";
        } else if (request == "build") {
            words >> family >> weights[member];
            std::cout << "ok shape=anyxany";
        } else if (request == "drop") {
            weights.erase(member);
            std::cout << "ok";
        } else if (request == "value") {
            for (words >> dtype >> shape; words >> x;) sum += x * x;
            std::cout << "ok " << weights[member] * sum / 2;
        } else {
            std::cout << "ok";
            for (words >> dtype >> shape >> mu; words >> x;) std::cout << ' ' << x / (1 + mu * weights[member]);
        }
    }
}
