// The l1 norm behind proxlab's line protocol, for `proxlab check --exec`.
#include <cmath>
#include <iostream>
#include <sstream>
#include <string>

int main() {
    std::cout.precision(17);
    for (std::string line, request; std::getline(std::cin, line);) {
        std::istringstream words(line);
        double mu, t, sum = 0;
        words >> request;
        std::cout << "ok";
        if (request == "value") {
            while (words >> t) sum += std::fabs(t);
            std::cout << ' ' << sum;
        } else if (request == "prox" && words >> mu) {
            while (words >> t) std::cout << ' ' << std::copysign(std::fmax(std::fabs(t) - mu, 0), t);
        }
        std::cout << std::endl;
    }
}
